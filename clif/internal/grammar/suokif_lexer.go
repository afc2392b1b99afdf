// Code generated from SUOKIF.g4 by ANTLR 4.13.1. DO NOT EDIT.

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

type SUOKIFLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var SUOKIFLexerLexerStaticData struct {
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

func suokiflexerLexerInit() {
	staticData := &SUOKIFLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "'('", "')'", "", "'and'", "'or'", "'not'", "'=>'", "'<=>'", "'xor'",
		"'forall'", "'exists'", "", "", "", "", "", "", "", "'\"'",
	}
	staticData.SymbolicNames = []string{
		"", "OPEN", "CLOSE", "EQUALS", "AND", "OR", "NOT", "IF", "IFF", "XOR",
		"FORALL", "EXISTS", "NUMBER", "VARIABLE", "ROW", "STRING", "WORD", "SPACE",
		"COMMENT", "UNCLOSED_QUOTE", "INVALID",
	}
	staticData.RuleNames = []string{
		"OPEN", "CLOSE", "EQUALS", "AND", "OR", "NOT", "IF", "IFF", "XOR", "FORALL",
		"EXISTS", "NUMBER", "VARIABLE", "ROW", "STRING", "WORD", "SPACE", "COMMENT",
		"UNCLOSED_QUOTE", "INVALID", "CHARACTER",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 20, 177, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15,
		7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7,
		20, 1, 0, 1, 0, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 54,
		8, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5,
		1, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 9,
		1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10,
		1, 10, 1, 10, 1, 11, 3, 11, 93, 8, 11, 1, 11, 4, 11, 96, 8, 11, 11, 11,
		12, 11, 97, 1, 11, 1, 11, 5, 11, 102, 8, 11, 10, 11, 12, 11, 105, 9, 11,
		3, 11, 107, 8, 11, 1, 11, 1, 11, 4, 11, 111, 8, 11, 11, 11, 12, 11, 112,
		3, 11, 115, 8, 11, 1, 11, 1, 11, 3, 11, 119, 8, 11, 1, 11, 4, 11, 122,
		8, 11, 11, 11, 12, 11, 123, 3, 11, 126, 8, 11, 1, 12, 1, 12, 4, 12, 130,
		8, 12, 11, 12, 12, 12, 131, 1, 13, 1, 13, 4, 13, 136, 8, 13, 11, 13, 12,
		13, 137, 1, 14, 1, 14, 1, 14, 1, 14, 5, 14, 144, 8, 14, 10, 14, 12, 14,
		147, 9, 14, 1, 14, 1, 14, 1, 15, 4, 15, 152, 8, 15, 11, 15, 12, 15, 153,
		1, 16, 4, 16, 157, 8, 16, 11, 16, 12, 16, 158, 1, 16, 1, 16, 1, 17, 1,
		17, 5, 17, 165, 8, 17, 10, 17, 12, 17, 168, 9, 17, 1, 17, 1, 17, 1, 18,
		1, 18, 1, 19, 1, 19, 1, 20, 1, 20, 0, 0, 21, 1, 1, 3, 2, 5, 3, 7, 4, 9,
		5, 11, 6, 13, 7, 15, 8, 17, 9, 19, 10, 21, 11, 23, 12, 25, 13, 27, 14,
		29, 15, 31, 16, 33, 17, 35, 18, 37, 19, 39, 20, 41, 0, 1, 0, 7, 2, 0, 43,
		43, 45, 45, 1, 0, 48, 57, 2, 0, 69, 69, 101, 101, 2, 0, 34, 34, 92, 92,
		2, 0, 9, 13, 32, 32, 1, 0, 10, 10, 5, 0, 0, 32, 34, 34, 40, 41, 59, 59,
		127, 127, 192, 0, 1, 1, 0, 0, 0, 0, 3, 1, 0, 0, 0, 0, 5, 1, 0, 0, 0, 0,
		7, 1, 0, 0, 0, 0, 9, 1, 0, 0, 0, 0, 11, 1, 0, 0, 0, 0, 13, 1, 0, 0, 0,
		0, 15, 1, 0, 0, 0, 0, 17, 1, 0, 0, 0, 0, 19, 1, 0, 0, 0, 0, 21, 1, 0, 0,
		0, 0, 23, 1, 0, 0, 0, 0, 25, 1, 0, 0, 0, 0, 27, 1, 0, 0, 0, 0, 29, 1, 0,
		0, 0, 0, 31, 1, 0, 0, 0, 0, 33, 1, 0, 0, 0, 0, 35, 1, 0, 0, 0, 0, 37, 1,
		0, 0, 0, 0, 39, 1, 0, 0, 0, 1, 43, 1, 0, 0, 0, 3, 45, 1, 0, 0, 0, 5, 53,
		1, 0, 0, 0, 7, 55, 1, 0, 0, 0, 9, 59, 1, 0, 0, 0, 11, 62, 1, 0, 0, 0, 13,
		66, 1, 0, 0, 0, 15, 69, 1, 0, 0, 0, 17, 73, 1, 0, 0, 0, 19, 77, 1, 0, 0,
		0, 21, 84, 1, 0, 0, 0, 23, 92, 1, 0, 0, 0, 25, 127, 1, 0, 0, 0, 27, 133,
		1, 0, 0, 0, 29, 139, 1, 0, 0, 0, 31, 151, 1, 0, 0, 0, 33, 156, 1, 0, 0,
		0, 35, 162, 1, 0, 0, 0, 37, 171, 1, 0, 0, 0, 39, 173, 1, 0, 0, 0, 41, 175,
		1, 0, 0, 0, 43, 44, 5, 40, 0, 0, 44, 2, 1, 0, 0, 0, 45, 46, 5, 41, 0, 0,
		46, 4, 1, 0, 0, 0, 47, 54, 5, 61, 0, 0, 48, 49, 5, 101, 0, 0, 49, 50, 5,
		113, 0, 0, 50, 51, 5, 117, 0, 0, 51, 52, 5, 97, 0, 0, 52, 54, 5, 108, 0,
		0, 53, 47, 1, 0, 0, 0, 53, 48, 1, 0, 0, 0, 54, 6, 1, 0, 0, 0, 55, 56, 5,
		97, 0, 0, 56, 57, 5, 110, 0, 0, 57, 58, 5, 100, 0, 0, 58, 8, 1, 0, 0, 0,
		59, 60, 5, 111, 0, 0, 60, 61, 5, 114, 0, 0, 61, 10, 1, 0, 0, 0, 62, 63,
		5, 110, 0, 0, 63, 64, 5, 111, 0, 0, 64, 65, 5, 116, 0, 0, 65, 12, 1, 0,
		0, 0, 66, 67, 5, 61, 0, 0, 67, 68, 5, 62, 0, 0, 68, 14, 1, 0, 0, 0, 69,
		70, 5, 60, 0, 0, 70, 71, 5, 61, 0, 0, 71, 72, 5, 62, 0, 0, 72, 16, 1, 0,
		0, 0, 73, 74, 5, 120, 0, 0, 74, 75, 5, 111, 0, 0, 75, 76, 5, 114, 0, 0,
		76, 18, 1, 0, 0, 0, 77, 78, 5, 102, 0, 0, 78, 79, 5, 111, 0, 0, 79, 80,
		5, 114, 0, 0, 80, 81, 5, 97, 0, 0, 81, 82, 5, 108, 0, 0, 82, 83, 5, 108,
		0, 0, 83, 20, 1, 0, 0, 0, 84, 85, 5, 101, 0, 0, 85, 86, 5, 120, 0, 0, 86,
		87, 5, 105, 0, 0, 87, 88, 5, 115, 0, 0, 88, 89, 5, 116, 0, 0, 89, 90, 5,
		115, 0, 0, 90, 22, 1, 0, 0, 0, 91, 93, 7, 0, 0, 0, 92, 91, 1, 0, 0, 0,
		92, 93, 1, 0, 0, 0, 93, 114, 1, 0, 0, 0, 94, 96, 7, 1, 0, 0, 95, 94, 1,
		0, 0, 0, 96, 97, 1, 0, 0, 0, 97, 95, 1, 0, 0, 0, 97, 98, 1, 0, 0, 0, 98,
		106, 1, 0, 0, 0, 99, 103, 5, 46, 0, 0, 100, 102, 7, 1, 0, 0, 101, 100,
		1, 0, 0, 0, 102, 105, 1, 0, 0, 0, 103, 101, 1, 0, 0, 0, 103, 104, 1, 0,
		0, 0, 104, 107, 1, 0, 0, 0, 105, 103, 1, 0, 0, 0, 106, 99, 1, 0, 0, 0,
		106, 107, 1, 0, 0, 0, 107, 115, 1, 0, 0, 0, 108, 110, 5, 46, 0, 0, 109,
		111, 7, 1, 0, 0, 110, 109, 1, 0, 0, 0, 111, 112, 1, 0, 0, 0, 112, 110,
		1, 0, 0, 0, 112, 113, 1, 0, 0, 0, 113, 115, 1, 0, 0, 0, 114, 95, 1, 0,
		0, 0, 114, 108, 1, 0, 0, 0, 115, 125, 1, 0, 0, 0, 116, 118, 7, 2, 0, 0,
		117, 119, 7, 0, 0, 0, 118, 117, 1, 0, 0, 0, 118, 119, 1, 0, 0, 0, 119,
		121, 1, 0, 0, 0, 120, 122, 7, 1, 0, 0, 121, 120, 1, 0, 0, 0, 122, 123,
		1, 0, 0, 0, 123, 121, 1, 0, 0, 0, 123, 124, 1, 0, 0, 0, 124, 126, 1, 0,
		0, 0, 125, 116, 1, 0, 0, 0, 125, 126, 1, 0, 0, 0, 126, 24, 1, 0, 0, 0,
		127, 129, 5, 63, 0, 0, 128, 130, 3, 41, 20, 0, 129, 128, 1, 0, 0, 0, 130,
		131, 1, 0, 0, 0, 131, 129, 1, 0, 0, 0, 131, 132, 1, 0, 0, 0, 132, 26, 1,
		0, 0, 0, 133, 135, 5, 64, 0, 0, 134, 136, 3, 41, 20, 0, 135, 134, 1, 0,
		0, 0, 136, 137, 1, 0, 0, 0, 137, 135, 1, 0, 0, 0, 137, 138, 1, 0, 0, 0,
		138, 28, 1, 0, 0, 0, 139, 145, 5, 34, 0, 0, 140, 141, 5, 92, 0, 0, 141,
		144, 9, 0, 0, 0, 142, 144, 8, 3, 0, 0, 143, 140, 1, 0, 0, 0, 143, 142,
		1, 0, 0, 0, 144, 147, 1, 0, 0, 0, 145, 143, 1, 0, 0, 0, 145, 146, 1, 0,
		0, 0, 146, 148, 1, 0, 0, 0, 147, 145, 1, 0, 0, 0, 148, 149, 5, 34, 0, 0,
		149, 30, 1, 0, 0, 0, 150, 152, 3, 41, 20, 0, 151, 150, 1, 0, 0, 0, 152,
		153, 1, 0, 0, 0, 153, 151, 1, 0, 0, 0, 153, 154, 1, 0, 0, 0, 154, 32, 1,
		0, 0, 0, 155, 157, 7, 4, 0, 0, 156, 155, 1, 0, 0, 0, 157, 158, 1, 0, 0,
		0, 158, 156, 1, 0, 0, 0, 158, 159, 1, 0, 0, 0, 159, 160, 1, 0, 0, 0, 160,
		161, 6, 16, 0, 0, 161, 34, 1, 0, 0, 0, 162, 166, 5, 59, 0, 0, 163, 165,
		8, 5, 0, 0, 164, 163, 1, 0, 0, 0, 165, 168, 1, 0, 0, 0, 166, 164, 1, 0,
		0, 0, 166, 167, 1, 0, 0, 0, 167, 169, 1, 0, 0, 0, 168, 166, 1, 0, 0, 0,
		169, 170, 6, 17, 0, 0, 170, 36, 1, 0, 0, 0, 171, 172, 5, 34, 0, 0, 172,
		38, 1, 0, 0, 0, 173, 174, 9, 0, 0, 0, 174, 40, 1, 0, 0, 0, 175, 176, 8,
		6, 0, 0, 176, 42, 1, 0, 0, 0, 18, 0, 53, 92, 97, 103, 106, 112, 114, 118,
		123, 125, 131, 137, 143, 145, 153, 158, 166, 1, 6, 0, 0,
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

// SUOKIFLexerInit initializes any static state used to implement SUOKIFLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewSUOKIFLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func SUOKIFLexerInit() {
	staticData := &SUOKIFLexerLexerStaticData
	staticData.once.Do(suokiflexerLexerInit)
}

// NewSUOKIFLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewSUOKIFLexer(input antlr.CharStream) *SUOKIFLexer {
	SUOKIFLexerInit()
	l := new(SUOKIFLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &SUOKIFLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "SUOKIF.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// SUOKIFLexer tokens.
const (
	SUOKIFLexerOPEN           = 1
	SUOKIFLexerCLOSE          = 2
	SUOKIFLexerEQUALS         = 3
	SUOKIFLexerAND            = 4
	SUOKIFLexerOR             = 5
	SUOKIFLexerNOT            = 6
	SUOKIFLexerIF             = 7
	SUOKIFLexerIFF            = 8
	SUOKIFLexerXOR            = 9
	SUOKIFLexerFORALL         = 10
	SUOKIFLexerEXISTS         = 11
	SUOKIFLexerNUMBER         = 12
	SUOKIFLexerVARIABLE       = 13
	SUOKIFLexerROW            = 14
	SUOKIFLexerSTRING         = 15
	SUOKIFLexerWORD           = 16
	SUOKIFLexerSPACE          = 17
	SUOKIFLexerCOMMENT        = 18
	SUOKIFLexerUNCLOSED_QUOTE = 19
	SUOKIFLexerINVALID        = 20
)
