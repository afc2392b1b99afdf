// Code generated from OWL.g4 by ANTLR 4.13.1. DO NOT EDIT.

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

type OWL struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var OWLLexerStaticData struct {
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

func owlLexerInit() {
	staticData := &OWLLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "'('", "')'", "'='", "'^^'",
	}
	staticData.SymbolicNames = []string{
		"", "OPEN", "CLOSE", "EQUALS", "CARETS", "IRI", "STRING", "LANGUAGE",
		"WORD", "COMMENT", "SPACE", "OTHER",
	}
	staticData.RuleNames = []string{
		"OPEN", "CLOSE", "EQUALS", "CARETS", "IRI", "STRING", "LANGUAGE", "WORD",
		"COMMENT", "SPACE", "OTHER",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 11, 90, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 1, 0, 1, 0, 1, 1, 1, 1, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 1, 4,
		1, 4, 5, 4, 35, 8, 4, 10, 4, 12, 4, 38, 9, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1,
		5, 1, 5, 5, 5, 46, 8, 5, 10, 5, 12, 5, 49, 9, 5, 1, 5, 1, 5, 1, 6, 1, 6,
		4, 6, 55, 8, 6, 11, 6, 12, 6, 56, 1, 6, 1, 6, 4, 6, 61, 8, 6, 11, 6, 12,
		6, 62, 5, 6, 65, 8, 6, 10, 6, 12, 6, 68, 9, 6, 1, 7, 1, 7, 5, 7, 72, 8,
		7, 10, 7, 12, 7, 75, 9, 7, 1, 8, 1, 8, 5, 8, 79, 8, 8, 10, 8, 12, 8, 82,
		9, 8, 1, 9, 4, 9, 85, 8, 9, 11, 9, 12, 9, 86, 1, 10, 1, 10, 0, 0, 11, 1,
		1, 3, 2, 5, 3, 7, 4, 9, 5, 11, 6, 13, 7, 15, 8, 17, 9, 19, 10, 21, 11,
		1, 0, 8, 5, 0, 9, 10, 13, 13, 32, 32, 60, 60, 62, 62, 2, 0, 34, 34, 92,
		92, 2, 0, 65, 90, 97, 122, 3, 0, 48, 57, 65, 90, 97, 122, 8, 0, 9, 10,
		13, 13, 32, 32, 34, 35, 40, 41, 60, 62, 64, 64, 94, 94, 8, 0, 9, 10, 13,
		13, 32, 32, 34, 34, 40, 41, 60, 62, 64, 64, 94, 94, 2, 0, 10, 10, 13, 13,
		3, 0, 9, 10, 13, 13, 32, 32, 98, 0, 1, 1, 0, 0, 0, 0, 3, 1, 0, 0, 0, 0,
		5, 1, 0, 0, 0, 0, 7, 1, 0, 0, 0, 0, 9, 1, 0, 0, 0, 0, 11, 1, 0, 0, 0, 0,
		13, 1, 0, 0, 0, 0, 15, 1, 0, 0, 0, 0, 17, 1, 0, 0, 0, 0, 19, 1, 0, 0, 0,
		0, 21, 1, 0, 0, 0, 1, 23, 1, 0, 0, 0, 3, 25, 1, 0, 0, 0, 5, 27, 1, 0, 0,
		0, 7, 29, 1, 0, 0, 0, 9, 32, 1, 0, 0, 0, 11, 41, 1, 0, 0, 0, 13, 52, 1,
		0, 0, 0, 15, 69, 1, 0, 0, 0, 17, 76, 1, 0, 0, 0, 19, 84, 1, 0, 0, 0, 21,
		88, 1, 0, 0, 0, 23, 24, 5, 40, 0, 0, 24, 2, 1, 0, 0, 0, 25, 26, 5, 41,
		0, 0, 26, 4, 1, 0, 0, 0, 27, 28, 5, 61, 0, 0, 28, 6, 1, 0, 0, 0, 29, 30,
		5, 94, 0, 0, 30, 31, 5, 94, 0, 0, 31, 8, 1, 0, 0, 0, 32, 36, 5, 60, 0,
		0, 33, 35, 8, 0, 0, 0, 34, 33, 1, 0, 0, 0, 35, 38, 1, 0, 0, 0, 36, 34,
		1, 0, 0, 0, 36, 37, 1, 0, 0, 0, 37, 39, 1, 0, 0, 0, 38, 36, 1, 0, 0, 0,
		39, 40, 5, 62, 0, 0, 40, 10, 1, 0, 0, 0, 41, 47, 5, 34, 0, 0, 42, 46, 8,
		1, 0, 0, 43, 44, 5, 92, 0, 0, 44, 46, 7, 1, 0, 0, 45, 42, 1, 0, 0, 0, 45,
		43, 1, 0, 0, 0, 46, 49, 1, 0, 0, 0, 47, 45, 1, 0, 0, 0, 47, 48, 1, 0, 0,
		0, 48, 50, 1, 0, 0, 0, 49, 47, 1, 0, 0, 0, 50, 51, 5, 34, 0, 0, 51, 12,
		1, 0, 0, 0, 52, 54, 5, 64, 0, 0, 53, 55, 7, 2, 0, 0, 54, 53, 1, 0, 0, 0,
		55, 56, 1, 0, 0, 0, 56, 54, 1, 0, 0, 0, 56, 57, 1, 0, 0, 0, 57, 66, 1,
		0, 0, 0, 58, 60, 5, 45, 0, 0, 59, 61, 7, 3, 0, 0, 60, 59, 1, 0, 0, 0, 61,
		62, 1, 0, 0, 0, 62, 60, 1, 0, 0, 0, 62, 63, 1, 0, 0, 0, 63, 65, 1, 0, 0,
		0, 64, 58, 1, 0, 0, 0, 65, 68, 1, 0, 0, 0, 66, 64, 1, 0, 0, 0, 66, 67,
		1, 0, 0, 0, 67, 14, 1, 0, 0, 0, 68, 66, 1, 0, 0, 0, 69, 73, 8, 4, 0, 0,
		70, 72, 8, 5, 0, 0, 71, 70, 1, 0, 0, 0, 72, 75, 1, 0, 0, 0, 73, 71, 1,
		0, 0, 0, 73, 74, 1, 0, 0, 0, 74, 16, 1, 0, 0, 0, 75, 73, 1, 0, 0, 0, 76,
		80, 5, 35, 0, 0, 77, 79, 8, 6, 0, 0, 78, 77, 1, 0, 0, 0, 79, 82, 1, 0,
		0, 0, 80, 78, 1, 0, 0, 0, 80, 81, 1, 0, 0, 0, 81, 18, 1, 0, 0, 0, 82, 80,
		1, 0, 0, 0, 83, 85, 7, 7, 0, 0, 84, 83, 1, 0, 0, 0, 85, 86, 1, 0, 0, 0,
		86, 84, 1, 0, 0, 0, 86, 87, 1, 0, 0, 0, 87, 20, 1, 0, 0, 0, 88, 89, 9,
		0, 0, 0, 89, 22, 1, 0, 0, 0, 10, 0, 36, 45, 47, 56, 62, 66, 73, 80, 86,
		0,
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

// OWLInit initializes any static state used to implement OWL. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewOWL(). You can call this function if you wish to initialize the static state ahead
// of time.
func OWLInit() {
	staticData := &OWLLexerStaticData
	staticData.once.Do(owlLexerInit)
}

// NewOWL produces a new lexer instance for the optional input antlr.CharStream.
func NewOWL(input antlr.CharStream) *OWL {
	OWLInit()
	l := new(OWL)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &OWLLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "OWL.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// OWL tokens.
const (
	OWLOPEN     = 1
	OWLCLOSE    = 2
	OWLEQUALS   = 3
	OWLCARETS   = 4
	OWLIRI      = 5
	OWLSTRING   = 6
	OWLLANGUAGE = 7
	OWLWORD     = 8
	OWLCOMMENT  = 9
	OWLSPACE    = 10
	OWLOTHER    = 11
)
