// Code generated from LADR.g4 by ANTLR 4.13.1. DO NOT EDIT.

package grammar

import (
	"fmt"
	"github.com/antlr4-go/antlr/v4"
	"sync"
	"unicode"
)

// Suppress unused import error
var _ = fmt.Printf
var _ = sync.Once{}
var _ = unicode.IsLetter

type LADRLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var LADRLexerLexerStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	ChannelNames           []string
	ModeNames              []string
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func ladrlexerLexerInit() {
	staticData := &LADRLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "'('", "')'", "'['", "']'", "','", "':'", "'.'", "", "", "", "",
		"'%'", "'\"'",
	}
	staticData.SymbolicNames = []string{
		"", "OPEN", "CLOSE", "OPEN_LIST", "CLOSE_LIST", "COMMA", "COLON", "STOP",
		"ORDINARY", "SPECIAL", "QUOTED", "SPACE", "COMMENT", "UNCLOSED_QUOTE",
		"OTHER",
	}
	staticData.RuleNames = []string{
		"OPEN", "CLOSE", "OPEN_LIST", "CLOSE_LIST", "COMMA", "COLON", "STOP",
		"ORDINARY", "SPECIAL", "QUOTED", "SPACE", "COMMENT", "UNCLOSED_QUOTE",
		"OTHER",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 14, 73, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 1, 0, 1, 0, 1, 1,
		1, 1, 1, 2, 1, 2, 1, 3, 1, 3, 1, 4, 1, 4, 1, 5, 1, 5, 1, 6, 1, 6, 1, 7,
		4, 7, 45, 8, 7, 11, 7, 12, 7, 46, 1, 8, 4, 8, 50, 8, 8, 11, 8, 12, 8, 51,
		1, 9, 1, 9, 5, 9, 56, 8, 9, 10, 9, 12, 9, 59, 9, 9, 1, 9, 1, 9, 1, 10,
		4, 10, 64, 8, 10, 11, 10, 12, 10, 65, 1, 11, 1, 11, 1, 12, 1, 12, 1, 13,
		1, 13, 0, 0, 14, 1, 1, 3, 2, 5, 3, 7, 4, 9, 5, 11, 6, 13, 7, 15, 8, 17,
		9, 19, 10, 21, 11, 23, 12, 25, 13, 27, 14, 1, 0, 4, 5, 0, 36, 36, 48, 57,
		65, 90, 95, 95, 97, 122, 12, 0, 33, 33, 35, 35, 38, 39, 42, 43, 45, 45,
		47, 47, 59, 64, 92, 92, 94, 94, 96, 96, 124, 124, 126, 126, 1, 0, 34, 34,
		2, 0, 9, 13, 32, 32, 76, 0, 1, 1, 0, 0, 0, 0, 3, 1, 0, 0, 0, 0, 5, 1, 0,
		0, 0, 0, 7, 1, 0, 0, 0, 0, 9, 1, 0, 0, 0, 0, 11, 1, 0, 0, 0, 0, 13, 1,
		0, 0, 0, 0, 15, 1, 0, 0, 0, 0, 17, 1, 0, 0, 0, 0, 19, 1, 0, 0, 0, 0, 21,
		1, 0, 0, 0, 0, 23, 1, 0, 0, 0, 0, 25, 1, 0, 0, 0, 0, 27, 1, 0, 0, 0, 1,
		29, 1, 0, 0, 0, 3, 31, 1, 0, 0, 0, 5, 33, 1, 0, 0, 0, 7, 35, 1, 0, 0, 0,
		9, 37, 1, 0, 0, 0, 11, 39, 1, 0, 0, 0, 13, 41, 1, 0, 0, 0, 15, 44, 1, 0,
		0, 0, 17, 49, 1, 0, 0, 0, 19, 53, 1, 0, 0, 0, 21, 63, 1, 0, 0, 0, 23, 67,
		1, 0, 0, 0, 25, 69, 1, 0, 0, 0, 27, 71, 1, 0, 0, 0, 29, 30, 5, 40, 0, 0,
		30, 2, 1, 0, 0, 0, 31, 32, 5, 41, 0, 0, 32, 4, 1, 0, 0, 0, 33, 34, 5, 91,
		0, 0, 34, 6, 1, 0, 0, 0, 35, 36, 5, 93, 0, 0, 36, 8, 1, 0, 0, 0, 37, 38,
		5, 44, 0, 0, 38, 10, 1, 0, 0, 0, 39, 40, 5, 58, 0, 0, 40, 12, 1, 0, 0,
		0, 41, 42, 5, 46, 0, 0, 42, 14, 1, 0, 0, 0, 43, 45, 7, 0, 0, 0, 44, 43,
		1, 0, 0, 0, 45, 46, 1, 0, 0, 0, 46, 44, 1, 0, 0, 0, 46, 47, 1, 0, 0, 0,
		47, 16, 1, 0, 0, 0, 48, 50, 7, 1, 0, 0, 49, 48, 1, 0, 0, 0, 50, 51, 1,
		0, 0, 0, 51, 49, 1, 0, 0, 0, 51, 52, 1, 0, 0, 0, 52, 18, 1, 0, 0, 0, 53,
		57, 5, 34, 0, 0, 54, 56, 8, 2, 0, 0, 55, 54, 1, 0, 0, 0, 56, 59, 1, 0,
		0, 0, 57, 55, 1, 0, 0, 0, 57, 58, 1, 0, 0, 0, 58, 60, 1, 0, 0, 0, 59, 57,
		1, 0, 0, 0, 60, 61, 5, 34, 0, 0, 61, 20, 1, 0, 0, 0, 62, 64, 7, 3, 0, 0,
		63, 62, 1, 0, 0, 0, 64, 65, 1, 0, 0, 0, 65, 63, 1, 0, 0, 0, 65, 66, 1,
		0, 0, 0, 66, 22, 1, 0, 0, 0, 67, 68, 5, 37, 0, 0, 68, 24, 1, 0, 0, 0, 69,
		70, 5, 34, 0, 0, 70, 26, 1, 0, 0, 0, 71, 72, 9, 0, 0, 0, 72, 28, 1, 0,
		0, 0, 5, 0, 46, 51, 57, 65, 0,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// LADRLexerInit initializes any static state used to implement LADRLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewLADRLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func LADRLexerInit() {
	staticData := &LADRLexerLexerStaticData
	staticData.once.Do(ladrlexerLexerInit)
}

// NewLADRLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewLADRLexer(input antlr.CharStream) *LADRLexer {
	LADRLexerInit()
	l := new(LADRLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &LADRLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "LADR.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// LADRLexer tokens.
const (
	LADRLexerOPEN           = 1
	LADRLexerCLOSE          = 2
	LADRLexerOPEN_LIST      = 3
	LADRLexerCLOSE_LIST     = 4
	LADRLexerCOMMA          = 5
	LADRLexerCOLON          = 6
	LADRLexerSTOP           = 7
	LADRLexerORDINARY       = 8
	LADRLexerSPECIAL        = 9
	LADRLexerQUOTED         = 10
	LADRLexerSPACE          = 11
	LADRLexerCOMMENT        = 12
	LADRLexerUNCLOSED_QUOTE = 13
	LADRLexerOTHER          = 14
)
