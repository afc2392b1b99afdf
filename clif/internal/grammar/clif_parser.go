// Code generated from CLIF.g4 by ANTLR 4.13.1. DO NOT EDIT.

package grammar // CLIF
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type CLIFParser struct {
	*antlr.BaseParser
}

var CLIFParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func clifParserInit() {
	staticData := &CLIFParserStaticData
	staticData.LiteralNames = []string{
		"", "'('", "')'", "'='", "'and'", "'or'", "'not'", "'if'", "'iff'",
		"'forall'", "'exists'", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "'/*'",
	}
	staticData.SymbolicNames = []string{
		"", "OPEN", "CLOSE", "EQUALS", "AND", "OR", "NOT", "IF", "IFF", "FORALL",
		"EXISTS", "TEXT", "TITLE", "MODULE", "RESTRICT", "IMPORTS", "PREFIX",
		"EXCLUDES", "INDISCOURSE", "OUTDISCOURSE", "COMMENT", "ROLESET", "NUMERAL",
		"MARKER", "STRING", "ENCLOSED", "NAME", "SPACE", "LINE_COMMENT", "BLOCK_COMMENT",
		"UNCLOSED_COMMENT", "UNCLOSED_QUOTE", "INVALID",
	}
	staticData.RuleNames = []string{
		"file", "phrase", "sentence", "form", "bindings", "binding", "commented",
		"term", "argument", "role",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 32, 204, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 1, 0, 5,
		0, 22, 8, 0, 10, 0, 12, 0, 25, 9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 3, 1,
		32, 8, 1, 1, 1, 5, 1, 35, 8, 1, 10, 1, 12, 1, 38, 9, 1, 1, 1, 1, 1, 1,
		1, 3, 1, 43, 8, 1, 1, 1, 5, 1, 46, 8, 1, 10, 1, 12, 1, 49, 9, 1, 1, 1,
		1, 1, 1, 1, 3, 1, 54, 8, 1, 1, 1, 5, 1, 57, 8, 1, 10, 1, 12, 1, 60, 9,
		1, 1, 1, 1, 1, 1, 1, 5, 1, 65, 8, 1, 10, 1, 12, 1, 68, 9, 1, 1, 1, 1, 1,
		1, 1, 5, 1, 73, 8, 1, 10, 1, 12, 1, 76, 9, 1, 1, 1, 1, 1, 1, 1, 3, 1, 81,
		8, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 5, 1, 88, 8, 1, 10, 1, 12, 1, 91, 9,
		1, 1, 1, 3, 1, 94, 8, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2,
		103, 8, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 113, 8,
		3, 10, 3, 12, 3, 116, 9, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1,
		3, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 130, 8, 3, 10, 3, 12, 3, 133, 9, 3, 3,
		3, 135, 8, 3, 1, 4, 1, 4, 5, 4, 139, 8, 4, 10, 4, 12, 4, 142, 9, 4, 1,
		4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 153, 8, 5, 1,
		5, 3, 5, 156, 8, 5, 1, 5, 1, 5, 3, 5, 160, 8, 5, 1, 6, 1, 6, 1, 6, 1, 6,
		1, 6, 3, 6, 167, 8, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7,
		1, 7, 5, 7, 178, 8, 7, 10, 7, 12, 7, 181, 9, 7, 1, 7, 1, 7, 5, 7, 185,
		8, 7, 10, 7, 12, 7, 188, 9, 7, 3, 7, 190, 8, 7, 1, 7, 3, 7, 193, 8, 7,
		1, 8, 1, 8, 3, 8, 197, 8, 8, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 0, 0,
		10, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 0, 10, 1, 0, 24, 26, 1, 0, 25, 26,
		1, 0, 24, 25, 1, 0, 17, 19, 1, 0, 4, 5, 1, 0, 7, 8, 1, 0, 9, 10, 1, 0,
		23, 26, 2, 0, 23, 23, 25, 26, 2, 0, 22, 22, 24, 26, 231, 0, 23, 1, 0, 0,
		0, 2, 28, 1, 0, 0, 0, 4, 97, 1, 0, 0, 0, 6, 134, 1, 0, 0, 0, 8, 136, 1,
		0, 0, 0, 10, 159, 1, 0, 0, 0, 12, 161, 1, 0, 0, 0, 14, 192, 1, 0, 0, 0,
		16, 196, 1, 0, 0, 0, 18, 198, 1, 0, 0, 0, 20, 22, 3, 2, 1, 0, 21, 20, 1,
		0, 0, 0, 22, 25, 1, 0, 0, 0, 23, 21, 1, 0, 0, 0, 23, 24, 1, 0, 0, 0, 24,
		26, 1, 0, 0, 0, 25, 23, 1, 0, 0, 0, 26, 27, 5, 0, 0, 1, 27, 1, 1, 0, 0,
		0, 28, 93, 5, 1, 0, 0, 29, 31, 5, 11, 0, 0, 30, 32, 7, 0, 0, 0, 31, 30,
		1, 0, 0, 0, 31, 32, 1, 0, 0, 0, 32, 36, 1, 0, 0, 0, 33, 35, 3, 2, 1, 0,
		34, 33, 1, 0, 0, 0, 35, 38, 1, 0, 0, 0, 36, 34, 1, 0, 0, 0, 36, 37, 1,
		0, 0, 0, 37, 94, 1, 0, 0, 0, 38, 36, 1, 0, 0, 0, 39, 42, 5, 12, 0, 0, 40,
		43, 7, 0, 0, 0, 41, 43, 3, 12, 6, 0, 42, 40, 1, 0, 0, 0, 42, 41, 1, 0,
		0, 0, 43, 47, 1, 0, 0, 0, 44, 46, 3, 2, 1, 0, 45, 44, 1, 0, 0, 0, 46, 49,
		1, 0, 0, 0, 47, 45, 1, 0, 0, 0, 47, 48, 1, 0, 0, 0, 48, 94, 1, 0, 0, 0,
		49, 47, 1, 0, 0, 0, 50, 53, 5, 13, 0, 0, 51, 54, 7, 1, 0, 0, 52, 54, 3,
		12, 6, 0, 53, 51, 1, 0, 0, 0, 53, 52, 1, 0, 0, 0, 54, 58, 1, 0, 0, 0, 55,
		57, 3, 2, 1, 0, 56, 55, 1, 0, 0, 0, 57, 60, 1, 0, 0, 0, 58, 56, 1, 0, 0,
		0, 58, 59, 1, 0, 0, 0, 59, 94, 1, 0, 0, 0, 60, 58, 1, 0, 0, 0, 61, 62,
		5, 14, 0, 0, 62, 66, 3, 14, 7, 0, 63, 65, 3, 2, 1, 0, 64, 63, 1, 0, 0,
		0, 65, 68, 1, 0, 0, 0, 66, 64, 1, 0, 0, 0, 66, 67, 1, 0, 0, 0, 67, 94,
		1, 0, 0, 0, 68, 66, 1, 0, 0, 0, 69, 70, 5, 20, 0, 0, 70, 74, 7, 2, 0, 0,
		71, 73, 3, 2, 1, 0, 72, 71, 1, 0, 0, 0, 73, 76, 1, 0, 0, 0, 74, 72, 1,
		0, 0, 0, 74, 75, 1, 0, 0, 0, 75, 94, 1, 0, 0, 0, 76, 74, 1, 0, 0, 0, 77,
		80, 5, 15, 0, 0, 78, 81, 7, 0, 0, 0, 79, 81, 3, 12, 6, 0, 80, 78, 1, 0,
		0, 0, 80, 79, 1, 0, 0, 0, 81, 94, 1, 0, 0, 0, 82, 83, 5, 16, 0, 0, 83,
		84, 7, 0, 0, 0, 84, 94, 7, 0, 0, 0, 85, 89, 7, 3, 0, 0, 86, 88, 3, 14,
		7, 0, 87, 86, 1, 0, 0, 0, 88, 91, 1, 0, 0, 0, 89, 87, 1, 0, 0, 0, 89, 90,
		1, 0, 0, 0, 90, 94, 1, 0, 0, 0, 91, 89, 1, 0, 0, 0, 92, 94, 3, 6, 3, 0,
		93, 29, 1, 0, 0, 0, 93, 39, 1, 0, 0, 0, 93, 50, 1, 0, 0, 0, 93, 61, 1,
		0, 0, 0, 93, 69, 1, 0, 0, 0, 93, 77, 1, 0, 0, 0, 93, 82, 1, 0, 0, 0, 93,
		85, 1, 0, 0, 0, 93, 92, 1, 0, 0, 0, 94, 95, 1, 0, 0, 0, 95, 96, 5, 2, 0,
		0, 96, 3, 1, 0, 0, 0, 97, 102, 5, 1, 0, 0, 98, 99, 5, 20, 0, 0, 99, 100,
		7, 2, 0, 0, 100, 103, 3, 4, 2, 0, 101, 103, 3, 6, 3, 0, 102, 98, 1, 0,
		0, 0, 102, 101, 1, 0, 0, 0, 103, 104, 1, 0, 0, 0, 104, 105, 5, 2, 0, 0,
		105, 5, 1, 0, 0, 0, 106, 107, 5, 3, 0, 0, 107, 108, 3, 14, 7, 0, 108, 109,
		3, 14, 7, 0, 109, 135, 1, 0, 0, 0, 110, 114, 7, 4, 0, 0, 111, 113, 3, 4,
		2, 0, 112, 111, 1, 0, 0, 0, 113, 116, 1, 0, 0, 0, 114, 112, 1, 0, 0, 0,
		114, 115, 1, 0, 0, 0, 115, 135, 1, 0, 0, 0, 116, 114, 1, 0, 0, 0, 117,
		118, 5, 6, 0, 0, 118, 135, 3, 4, 2, 0, 119, 120, 7, 5, 0, 0, 120, 121,
		3, 4, 2, 0, 121, 122, 3, 4, 2, 0, 122, 135, 1, 0, 0, 0, 123, 124, 7, 6,
		0, 0, 124, 125, 3, 8, 4, 0, 125, 126, 3, 4, 2, 0, 126, 135, 1, 0, 0, 0,
		127, 131, 3, 14, 7, 0, 128, 130, 3, 16, 8, 0, 129, 128, 1, 0, 0, 0, 130,
		133, 1, 0, 0, 0, 131, 129, 1, 0, 0, 0, 131, 132, 1, 0, 0, 0, 132, 135,
		1, 0, 0, 0, 133, 131, 1, 0, 0, 0, 134, 106, 1, 0, 0, 0, 134, 110, 1, 0,
		0, 0, 134, 117, 1, 0, 0, 0, 134, 119, 1, 0, 0, 0, 134, 123, 1, 0, 0, 0,
		134, 127, 1, 0, 0, 0, 135, 7, 1, 0, 0, 0, 136, 140, 5, 1, 0, 0, 137, 139,
		3, 10, 5, 0, 138, 137, 1, 0, 0, 0, 139, 142, 1, 0, 0, 0, 140, 138, 1, 0,
		0, 0, 140, 141, 1, 0, 0, 0, 141, 143, 1, 0, 0, 0, 142, 140, 1, 0, 0, 0,
		143, 144, 5, 2, 0, 0, 144, 9, 1, 0, 0, 0, 145, 160, 7, 7, 0, 0, 146, 155,
		5, 1, 0, 0, 147, 148, 5, 20, 0, 0, 148, 149, 7, 2, 0, 0, 149, 156, 3, 10,
		5, 0, 150, 153, 7, 8, 0, 0, 151, 153, 3, 12, 6, 0, 152, 150, 1, 0, 0, 0,
		152, 151, 1, 0, 0, 0, 153, 154, 1, 0, 0, 0, 154, 156, 3, 14, 7, 0, 155,
		147, 1, 0, 0, 0, 155, 152, 1, 0, 0, 0, 156, 157, 1, 0, 0, 0, 157, 158,
		5, 2, 0, 0, 158, 160, 1, 0, 0, 0, 159, 145, 1, 0, 0, 0, 159, 146, 1, 0,
		0, 0, 160, 11, 1, 0, 0, 0, 161, 162, 5, 1, 0, 0, 162, 163, 5, 20, 0, 0,
		163, 166, 7, 2, 0, 0, 164, 167, 7, 8, 0, 0, 165, 167, 3, 12, 6, 0, 166,
		164, 1, 0, 0, 0, 166, 165, 1, 0, 0, 0, 167, 168, 1, 0, 0, 0, 168, 169,
		5, 2, 0, 0, 169, 13, 1, 0, 0, 0, 170, 193, 7, 9, 0, 0, 171, 189, 5, 1,
		0, 0, 172, 173, 5, 20, 0, 0, 173, 174, 7, 2, 0, 0, 174, 190, 3, 14, 7,
		0, 175, 179, 5, 21, 0, 0, 176, 178, 3, 18, 9, 0, 177, 176, 1, 0, 0, 0,
		178, 181, 1, 0, 0, 0, 179, 177, 1, 0, 0, 0, 179, 180, 1, 0, 0, 0, 180,
		190, 1, 0, 0, 0, 181, 179, 1, 0, 0, 0, 182, 186, 3, 14, 7, 0, 183, 185,
		3, 16, 8, 0, 184, 183, 1, 0, 0, 0, 185, 188, 1, 0, 0, 0, 186, 184, 1, 0,
		0, 0, 186, 187, 1, 0, 0, 0, 187, 190, 1, 0, 0, 0, 188, 186, 1, 0, 0, 0,
		189, 172, 1, 0, 0, 0, 189, 175, 1, 0, 0, 0, 189, 182, 1, 0, 0, 0, 190,
		191, 1, 0, 0, 0, 191, 193, 5, 2, 0, 0, 192, 170, 1, 0, 0, 0, 192, 171,
		1, 0, 0, 0, 193, 15, 1, 0, 0, 0, 194, 197, 5, 23, 0, 0, 195, 197, 3, 14,
		7, 0, 196, 194, 1, 0, 0, 0, 196, 195, 1, 0, 0, 0, 197, 17, 1, 0, 0, 0,
		198, 199, 5, 1, 0, 0, 199, 200, 7, 9, 0, 0, 200, 201, 3, 14, 7, 0, 201,
		202, 5, 2, 0, 0, 202, 19, 1, 0, 0, 0, 26, 23, 31, 36, 42, 47, 53, 58, 66,
		74, 80, 89, 93, 102, 114, 131, 134, 140, 152, 155, 159, 166, 179, 186,
		189, 192, 196,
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

// CLIFParserInit initializes any static state used to implement CLIFParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewCLIFParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func CLIFParserInit() {
	staticData := &CLIFParserStaticData
	staticData.once.Do(clifParserInit)
}

// NewCLIFParser produces a new parser instance for the optional input antlr.TokenStream.
func NewCLIFParser(input antlr.TokenStream) *CLIFParser {
	CLIFParserInit()
	this := new(CLIFParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &CLIFParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "CLIF.g4"

	return this
}

// CLIFParser tokens.
const (
	CLIFParserEOF              = antlr.TokenEOF
	CLIFParserOPEN             = 1
	CLIFParserCLOSE            = 2
	CLIFParserEQUALS           = 3
	CLIFParserAND              = 4
	CLIFParserOR               = 5
	CLIFParserNOT              = 6
	CLIFParserIF               = 7
	CLIFParserIFF              = 8
	CLIFParserFORALL           = 9
	CLIFParserEXISTS           = 10
	CLIFParserTEXT             = 11
	CLIFParserTITLE            = 12
	CLIFParserMODULE           = 13
	CLIFParserRESTRICT         = 14
	CLIFParserIMPORTS          = 15
	CLIFParserPREFIX           = 16
	CLIFParserEXCLUDES         = 17
	CLIFParserINDISCOURSE      = 18
	CLIFParserOUTDISCOURSE     = 19
	CLIFParserCOMMENT          = 20
	CLIFParserROLESET          = 21
	CLIFParserNUMERAL          = 22
	CLIFParserMARKER           = 23
	CLIFParserSTRING           = 24
	CLIFParserENCLOSED         = 25
	CLIFParserNAME             = 26
	CLIFParserSPACE            = 27
	CLIFParserLINE_COMMENT     = 28
	CLIFParserBLOCK_COMMENT    = 29
	CLIFParserUNCLOSED_COMMENT = 30
	CLIFParserUNCLOSED_QUOTE   = 31
	CLIFParserINVALID          = 32
)

// CLIFParser rules.
const (
	CLIFParserRULE_file      = 0
	CLIFParserRULE_phrase    = 1
	CLIFParserRULE_sentence  = 2
	CLIFParserRULE_form      = 3
	CLIFParserRULE_bindings  = 4
	CLIFParserRULE_binding   = 5
	CLIFParserRULE_commented = 6
	CLIFParserRULE_term      = 7
	CLIFParserRULE_argument  = 8
	CLIFParserRULE_role      = 9
)

// IFileContext is an interface to support dynamic dispatch.
type IFileContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllPhrase() []IPhraseContext
	Phrase(i int) IPhraseContext

	// IsFileContext differentiates from other interfaces.
	IsFileContext()
}

type FileContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFileContext() *FileContext {
	var p = new(FileContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_file
	return p
}

func InitEmptyFileContext(p *FileContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_file
}

func (*FileContext) IsFileContext() {}

func NewFileContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FileContext {
	var p = new(FileContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CLIFParserRULE_file

	return p
}

func (s *FileContext) GetParser() antlr.Parser { return s.parser }

func (s *FileContext) EOF() antlr.TerminalNode {
	return s.GetToken(CLIFParserEOF, 0)
}

func (s *FileContext) AllPhrase() []IPhraseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPhraseContext); ok {
			len++
		}
	}

	tst := make([]IPhraseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPhraseContext); ok {
			tst[i] = t.(IPhraseContext)
			i++
		}
	}

	return tst
}

func (s *FileContext) Phrase(i int) IPhraseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPhraseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPhraseContext)
}

func (s *FileContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FileContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CLIFParser) File() (localctx IFileContext) {
	localctx = NewFileContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, CLIFParserRULE_file)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(23)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CLIFParserOPEN {
		{
			p.SetState(20)
			p.Phrase()
		}

		p.SetState(25)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(26)
		p.Match(CLIFParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPhraseContext is an interface to support dynamic dispatch.
type IPhraseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKeyword returns the keyword token.
	GetKeyword() antlr.Token

	// GetName returns the name token.
	GetName() antlr.Token

	// GetIri returns the iri token.
	GetIri() antlr.Token

	// SetKeyword sets the keyword token.
	SetKeyword(antlr.Token)

	// SetName sets the name token.
	SetName(antlr.Token)

	// SetIri sets the iri token.
	SetIri(antlr.Token)

	// GetWrapped returns the wrapped rule contexts.
	GetWrapped() ICommentedContext

	// Get_term returns the _term rule contexts.
	Get_term() ITermContext

	// GetBody returns the body rule contexts.
	GetBody() IFormContext

	// SetWrapped sets the wrapped rule contexts.
	SetWrapped(ICommentedContext)

	// Set_term sets the _term rule contexts.
	Set_term(ITermContext)

	// SetBody sets the body rule contexts.
	SetBody(IFormContext)

	// GetTerms returns the terms rule context list.
	GetTerms() []ITermContext

	// SetTerms sets the terms rule context list.
	SetTerms([]ITermContext)

	// Getter signatures
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	TEXT() antlr.TerminalNode
	TITLE() antlr.TerminalNode
	MODULE() antlr.TerminalNode
	RESTRICT() antlr.TerminalNode
	AllTerm() []ITermContext
	Term(i int) ITermContext
	COMMENT() antlr.TerminalNode
	IMPORTS() antlr.TerminalNode
	PREFIX() antlr.TerminalNode
	Form() IFormContext
	AllSTRING() []antlr.TerminalNode
	STRING(i int) antlr.TerminalNode
	AllENCLOSED() []antlr.TerminalNode
	ENCLOSED(i int) antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	EXCLUDES() antlr.TerminalNode
	INDISCOURSE() antlr.TerminalNode
	OUTDISCOURSE() antlr.TerminalNode
	AllPhrase() []IPhraseContext
	Phrase(i int) IPhraseContext
	Commented() ICommentedContext

	// IsPhraseContext differentiates from other interfaces.
	IsPhraseContext()
}

type PhraseContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	keyword antlr.Token
	name    antlr.Token
	wrapped ICommentedContext
	_term   ITermContext
	terms   []ITermContext
	iri     antlr.Token
	body    IFormContext
}

func NewEmptyPhraseContext() *PhraseContext {
	var p = new(PhraseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_phrase
	return p
}

func InitEmptyPhraseContext(p *PhraseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_phrase
}

func (*PhraseContext) IsPhraseContext() {}

func NewPhraseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PhraseContext {
	var p = new(PhraseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CLIFParserRULE_phrase

	return p
}

func (s *PhraseContext) GetParser() antlr.Parser { return s.parser }

func (s *PhraseContext) GetKeyword() antlr.Token { return s.keyword }

func (s *PhraseContext) GetName() antlr.Token { return s.name }

func (s *PhraseContext) GetIri() antlr.Token { return s.iri }

func (s *PhraseContext) SetKeyword(v antlr.Token) { s.keyword = v }

func (s *PhraseContext) SetName(v antlr.Token) { s.name = v }

func (s *PhraseContext) SetIri(v antlr.Token) { s.iri = v }

func (s *PhraseContext) GetWrapped() ICommentedContext { return s.wrapped }

func (s *PhraseContext) Get_term() ITermContext { return s._term }

func (s *PhraseContext) GetBody() IFormContext { return s.body }

func (s *PhraseContext) SetWrapped(v ICommentedContext) { s.wrapped = v }

func (s *PhraseContext) Set_term(v ITermContext) { s._term = v }

func (s *PhraseContext) SetBody(v IFormContext) { s.body = v }

func (s *PhraseContext) GetTerms() []ITermContext { return s.terms }

func (s *PhraseContext) SetTerms(v []ITermContext) { s.terms = v }

func (s *PhraseContext) OPEN() antlr.TerminalNode {
	return s.GetToken(CLIFParserOPEN, 0)
}

func (s *PhraseContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(CLIFParserCLOSE, 0)
}

func (s *PhraseContext) TEXT() antlr.TerminalNode {
	return s.GetToken(CLIFParserTEXT, 0)
}

func (s *PhraseContext) TITLE() antlr.TerminalNode {
	return s.GetToken(CLIFParserTITLE, 0)
}

func (s *PhraseContext) MODULE() antlr.TerminalNode {
	return s.GetToken(CLIFParserMODULE, 0)
}

func (s *PhraseContext) RESTRICT() antlr.TerminalNode {
	return s.GetToken(CLIFParserRESTRICT, 0)
}

func (s *PhraseContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *PhraseContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *PhraseContext) COMMENT() antlr.TerminalNode {
	return s.GetToken(CLIFParserCOMMENT, 0)
}

func (s *PhraseContext) IMPORTS() antlr.TerminalNode {
	return s.GetToken(CLIFParserIMPORTS, 0)
}

func (s *PhraseContext) PREFIX() antlr.TerminalNode {
	return s.GetToken(CLIFParserPREFIX, 0)
}

func (s *PhraseContext) Form() IFormContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormContext)
}

func (s *PhraseContext) AllSTRING() []antlr.TerminalNode {
	return s.GetTokens(CLIFParserSTRING)
}

func (s *PhraseContext) STRING(i int) antlr.TerminalNode {
	return s.GetToken(CLIFParserSTRING, i)
}

func (s *PhraseContext) AllENCLOSED() []antlr.TerminalNode {
	return s.GetTokens(CLIFParserENCLOSED)
}

func (s *PhraseContext) ENCLOSED(i int) antlr.TerminalNode {
	return s.GetToken(CLIFParserENCLOSED, i)
}

func (s *PhraseContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(CLIFParserNAME)
}

func (s *PhraseContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(CLIFParserNAME, i)
}

func (s *PhraseContext) EXCLUDES() antlr.TerminalNode {
	return s.GetToken(CLIFParserEXCLUDES, 0)
}

func (s *PhraseContext) INDISCOURSE() antlr.TerminalNode {
	return s.GetToken(CLIFParserINDISCOURSE, 0)
}

func (s *PhraseContext) OUTDISCOURSE() antlr.TerminalNode {
	return s.GetToken(CLIFParserOUTDISCOURSE, 0)
}

func (s *PhraseContext) AllPhrase() []IPhraseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPhraseContext); ok {
			len++
		}
	}

	tst := make([]IPhraseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPhraseContext); ok {
			tst[i] = t.(IPhraseContext)
			i++
		}
	}

	return tst
}

func (s *PhraseContext) Phrase(i int) IPhraseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPhraseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPhraseContext)
}

func (s *PhraseContext) Commented() ICommentedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICommentedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICommentedContext)
}

func (s *PhraseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PhraseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CLIFParser) Phrase() (localctx IPhraseContext) {
	localctx = NewPhraseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, CLIFParserRULE_phrase)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(28)
		p.Match(CLIFParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(93)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CLIFParserTEXT:
		{
			p.SetState(29)

			var _m = p.Match(CLIFParserTEXT)

			localctx.(*PhraseContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(31)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&117440512) != 0 {
			{
				p.SetState(30)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*PhraseContext).name = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&117440512) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*PhraseContext).name = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		}
		p.SetState(36)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CLIFParserOPEN {
			{
				p.SetState(33)
				p.Phrase()
			}

			p.SetState(38)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CLIFParserTITLE:
		{
			p.SetState(39)

			var _m = p.Match(CLIFParserTITLE)

			localctx.(*PhraseContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(42)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CLIFParserSTRING, CLIFParserENCLOSED, CLIFParserNAME:
			{
				p.SetState(40)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*PhraseContext).name = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&117440512) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*PhraseContext).name = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case CLIFParserOPEN:
			{
				p.SetState(41)

				var _x = p.Commented()

				localctx.(*PhraseContext).wrapped = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(47)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CLIFParserOPEN {
			{
				p.SetState(44)
				p.Phrase()
			}

			p.SetState(49)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CLIFParserMODULE:
		{
			p.SetState(50)

			var _m = p.Match(CLIFParserMODULE)

			localctx.(*PhraseContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(53)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CLIFParserENCLOSED, CLIFParserNAME:
			{
				p.SetState(51)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*PhraseContext).name = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == CLIFParserENCLOSED || _la == CLIFParserNAME) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*PhraseContext).name = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case CLIFParserOPEN:
			{
				p.SetState(52)

				var _x = p.Commented()

				localctx.(*PhraseContext).wrapped = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(58)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CLIFParserOPEN {
			{
				p.SetState(55)
				p.Phrase()
			}

			p.SetState(60)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CLIFParserRESTRICT:
		{
			p.SetState(61)

			var _m = p.Match(CLIFParserRESTRICT)

			localctx.(*PhraseContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(62)

			var _x = p.Term()

			localctx.(*PhraseContext)._term = _x
		}
		localctx.(*PhraseContext).terms = append(localctx.(*PhraseContext).terms, localctx.(*PhraseContext)._term)
		p.SetState(66)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CLIFParserOPEN {
			{
				p.SetState(63)
				p.Phrase()
			}

			p.SetState(68)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CLIFParserCOMMENT:
		{
			p.SetState(69)

			var _m = p.Match(CLIFParserCOMMENT)

			localctx.(*PhraseContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(70)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PhraseContext).name = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == CLIFParserSTRING || _la == CLIFParserENCLOSED) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PhraseContext).name = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(74)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CLIFParserOPEN {
			{
				p.SetState(71)
				p.Phrase()
			}

			p.SetState(76)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CLIFParserIMPORTS:
		{
			p.SetState(77)

			var _m = p.Match(CLIFParserIMPORTS)

			localctx.(*PhraseContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(80)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CLIFParserSTRING, CLIFParserENCLOSED, CLIFParserNAME:
			{
				p.SetState(78)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*PhraseContext).name = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&117440512) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*PhraseContext).name = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case CLIFParserOPEN:
			{
				p.SetState(79)

				var _x = p.Commented()

				localctx.(*PhraseContext).wrapped = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case CLIFParserPREFIX:
		{
			p.SetState(82)

			var _m = p.Match(CLIFParserPREFIX)

			localctx.(*PhraseContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(83)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PhraseContext).name = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&117440512) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PhraseContext).name = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(84)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PhraseContext).iri = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&117440512) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PhraseContext).iri = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case CLIFParserEXCLUDES, CLIFParserINDISCOURSE, CLIFParserOUTDISCOURSE:
		{
			p.SetState(85)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PhraseContext).keyword = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&917504) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PhraseContext).keyword = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(89)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&121634818) != 0 {
			{
				p.SetState(86)

				var _x = p.Term()

				localctx.(*PhraseContext)._term = _x
			}
			localctx.(*PhraseContext).terms = append(localctx.(*PhraseContext).terms, localctx.(*PhraseContext)._term)

			p.SetState(91)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CLIFParserOPEN, CLIFParserEQUALS, CLIFParserAND, CLIFParserOR, CLIFParserNOT, CLIFParserIF, CLIFParserIFF, CLIFParserFORALL, CLIFParserEXISTS, CLIFParserNUMERAL, CLIFParserSTRING, CLIFParserENCLOSED, CLIFParserNAME:
		{
			p.SetState(92)

			var _x = p.Form()

			localctx.(*PhraseContext).body = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(95)
		p.Match(CLIFParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISentenceContext is an interface to support dynamic dispatch.
type ISentenceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetComment returns the comment token.
	GetComment() antlr.Token

	// SetComment sets the comment token.
	SetComment(antlr.Token)

	// GetInner returns the inner rule contexts.
	GetInner() ISentenceContext

	// GetBody returns the body rule contexts.
	GetBody() IFormContext

	// SetInner sets the inner rule contexts.
	SetInner(ISentenceContext)

	// SetBody sets the body rule contexts.
	SetBody(IFormContext)

	// Getter signatures
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	COMMENT() antlr.TerminalNode
	Sentence() ISentenceContext
	Form() IFormContext
	STRING() antlr.TerminalNode
	ENCLOSED() antlr.TerminalNode

	// IsSentenceContext differentiates from other interfaces.
	IsSentenceContext()
}

type SentenceContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	comment antlr.Token
	inner   ISentenceContext
	body    IFormContext
}

func NewEmptySentenceContext() *SentenceContext {
	var p = new(SentenceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_sentence
	return p
}

func InitEmptySentenceContext(p *SentenceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_sentence
}

func (*SentenceContext) IsSentenceContext() {}

func NewSentenceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SentenceContext {
	var p = new(SentenceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CLIFParserRULE_sentence

	return p
}

func (s *SentenceContext) GetParser() antlr.Parser { return s.parser }

func (s *SentenceContext) GetComment() antlr.Token { return s.comment }

func (s *SentenceContext) SetComment(v antlr.Token) { s.comment = v }

func (s *SentenceContext) GetInner() ISentenceContext { return s.inner }

func (s *SentenceContext) GetBody() IFormContext { return s.body }

func (s *SentenceContext) SetInner(v ISentenceContext) { s.inner = v }

func (s *SentenceContext) SetBody(v IFormContext) { s.body = v }

func (s *SentenceContext) OPEN() antlr.TerminalNode {
	return s.GetToken(CLIFParserOPEN, 0)
}

func (s *SentenceContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(CLIFParserCLOSE, 0)
}

func (s *SentenceContext) COMMENT() antlr.TerminalNode {
	return s.GetToken(CLIFParserCOMMENT, 0)
}

func (s *SentenceContext) Sentence() ISentenceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISentenceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISentenceContext)
}

func (s *SentenceContext) Form() IFormContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormContext)
}

func (s *SentenceContext) STRING() antlr.TerminalNode {
	return s.GetToken(CLIFParserSTRING, 0)
}

func (s *SentenceContext) ENCLOSED() antlr.TerminalNode {
	return s.GetToken(CLIFParserENCLOSED, 0)
}

func (s *SentenceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SentenceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CLIFParser) Sentence() (localctx ISentenceContext) {
	localctx = NewSentenceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, CLIFParserRULE_sentence)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(97)
		p.Match(CLIFParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(102)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CLIFParserCOMMENT:
		{
			p.SetState(98)
			p.Match(CLIFParserCOMMENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(99)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*SentenceContext).comment = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == CLIFParserSTRING || _la == CLIFParserENCLOSED) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*SentenceContext).comment = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(100)

			var _x = p.Sentence()

			localctx.(*SentenceContext).inner = _x
		}

	case CLIFParserOPEN, CLIFParserEQUALS, CLIFParserAND, CLIFParserOR, CLIFParserNOT, CLIFParserIF, CLIFParserIFF, CLIFParserFORALL, CLIFParserEXISTS, CLIFParserNUMERAL, CLIFParserSTRING, CLIFParserENCLOSED, CLIFParserNAME:
		{
			p.SetState(101)

			var _x = p.Form()

			localctx.(*SentenceContext).body = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(104)
		p.Match(CLIFParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFormContext is an interface to support dynamic dispatch.
type IFormContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKeyword returns the keyword token.
	GetKeyword() antlr.Token

	// SetKeyword sets the keyword token.
	SetKeyword(antlr.Token)

	// GetLeft returns the left rule contexts.
	GetLeft() ITermContext

	// GetRight returns the right rule contexts.
	GetRight() ITermContext

	// Get_sentence returns the _sentence rule contexts.
	Get_sentence() ISentenceContext

	// GetBound returns the bound rule contexts.
	GetBound() IBindingsContext

	// GetHead returns the head rule contexts.
	GetHead() ITermContext

	// Get_argument returns the _argument rule contexts.
	Get_argument() IArgumentContext

	// SetLeft sets the left rule contexts.
	SetLeft(ITermContext)

	// SetRight sets the right rule contexts.
	SetRight(ITermContext)

	// Set_sentence sets the _sentence rule contexts.
	Set_sentence(ISentenceContext)

	// SetBound sets the bound rule contexts.
	SetBound(IBindingsContext)

	// SetHead sets the head rule contexts.
	SetHead(ITermContext)

	// Set_argument sets the _argument rule contexts.
	Set_argument(IArgumentContext)

	// GetOperands returns the operands rule context list.
	GetOperands() []ISentenceContext

	// GetArguments returns the arguments rule context list.
	GetArguments() []IArgumentContext

	// SetOperands sets the operands rule context list.
	SetOperands([]ISentenceContext)

	// SetArguments sets the arguments rule context list.
	SetArguments([]IArgumentContext)

	// Getter signatures
	EQUALS() antlr.TerminalNode
	AllTerm() []ITermContext
	Term(i int) ITermContext
	AND() antlr.TerminalNode
	OR() antlr.TerminalNode
	AllSentence() []ISentenceContext
	Sentence(i int) ISentenceContext
	NOT() antlr.TerminalNode
	IF() antlr.TerminalNode
	IFF() antlr.TerminalNode
	Bindings() IBindingsContext
	FORALL() antlr.TerminalNode
	EXISTS() antlr.TerminalNode
	AllArgument() []IArgumentContext
	Argument(i int) IArgumentContext

	// IsFormContext differentiates from other interfaces.
	IsFormContext()
}

type FormContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	keyword   antlr.Token
	left      ITermContext
	right     ITermContext
	_sentence ISentenceContext
	operands  []ISentenceContext
	bound     IBindingsContext
	head      ITermContext
	_argument IArgumentContext
	arguments []IArgumentContext
}

func NewEmptyFormContext() *FormContext {
	var p = new(FormContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_form
	return p
}

func InitEmptyFormContext(p *FormContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_form
}

func (*FormContext) IsFormContext() {}

func NewFormContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FormContext {
	var p = new(FormContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CLIFParserRULE_form

	return p
}

func (s *FormContext) GetParser() antlr.Parser { return s.parser }

func (s *FormContext) GetKeyword() antlr.Token { return s.keyword }

func (s *FormContext) SetKeyword(v antlr.Token) { s.keyword = v }

func (s *FormContext) GetLeft() ITermContext { return s.left }

func (s *FormContext) GetRight() ITermContext { return s.right }

func (s *FormContext) Get_sentence() ISentenceContext { return s._sentence }

func (s *FormContext) GetBound() IBindingsContext { return s.bound }

func (s *FormContext) GetHead() ITermContext { return s.head }

func (s *FormContext) Get_argument() IArgumentContext { return s._argument }

func (s *FormContext) SetLeft(v ITermContext) { s.left = v }

func (s *FormContext) SetRight(v ITermContext) { s.right = v }

func (s *FormContext) Set_sentence(v ISentenceContext) { s._sentence = v }

func (s *FormContext) SetBound(v IBindingsContext) { s.bound = v }

func (s *FormContext) SetHead(v ITermContext) { s.head = v }

func (s *FormContext) Set_argument(v IArgumentContext) { s._argument = v }

func (s *FormContext) GetOperands() []ISentenceContext { return s.operands }

func (s *FormContext) GetArguments() []IArgumentContext { return s.arguments }

func (s *FormContext) SetOperands(v []ISentenceContext) { s.operands = v }

func (s *FormContext) SetArguments(v []IArgumentContext) { s.arguments = v }

func (s *FormContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CLIFParserEQUALS, 0)
}

func (s *FormContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *FormContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *FormContext) AND() antlr.TerminalNode {
	return s.GetToken(CLIFParserAND, 0)
}

func (s *FormContext) OR() antlr.TerminalNode {
	return s.GetToken(CLIFParserOR, 0)
}

func (s *FormContext) AllSentence() []ISentenceContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISentenceContext); ok {
			len++
		}
	}

	tst := make([]ISentenceContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISentenceContext); ok {
			tst[i] = t.(ISentenceContext)
			i++
		}
	}

	return tst
}

func (s *FormContext) Sentence(i int) ISentenceContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISentenceContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISentenceContext)
}

func (s *FormContext) NOT() antlr.TerminalNode {
	return s.GetToken(CLIFParserNOT, 0)
}

func (s *FormContext) IF() antlr.TerminalNode {
	return s.GetToken(CLIFParserIF, 0)
}

func (s *FormContext) IFF() antlr.TerminalNode {
	return s.GetToken(CLIFParserIFF, 0)
}

func (s *FormContext) Bindings() IBindingsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindingsContext)
}

func (s *FormContext) FORALL() antlr.TerminalNode {
	return s.GetToken(CLIFParserFORALL, 0)
}

func (s *FormContext) EXISTS() antlr.TerminalNode {
	return s.GetToken(CLIFParserEXISTS, 0)
}

func (s *FormContext) AllArgument() []IArgumentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArgumentContext); ok {
			len++
		}
	}

	tst := make([]IArgumentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArgumentContext); ok {
			tst[i] = t.(IArgumentContext)
			i++
		}
	}

	return tst
}

func (s *FormContext) Argument(i int) IArgumentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentContext)
}

func (s *FormContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FormContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CLIFParser) Form() (localctx IFormContext) {
	localctx = NewFormContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, CLIFParserRULE_form)
	var _la int

	p.SetState(134)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CLIFParserEQUALS:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(106)

			var _m = p.Match(CLIFParserEQUALS)

			localctx.(*FormContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(107)

			var _x = p.Term()

			localctx.(*FormContext).left = _x
		}
		{
			p.SetState(108)

			var _x = p.Term()

			localctx.(*FormContext).right = _x
		}

	case CLIFParserAND, CLIFParserOR:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(110)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*FormContext).keyword = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == CLIFParserAND || _la == CLIFParserOR) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*FormContext).keyword = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(114)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CLIFParserOPEN {
			{
				p.SetState(111)

				var _x = p.Sentence()

				localctx.(*FormContext)._sentence = _x
			}
			localctx.(*FormContext).operands = append(localctx.(*FormContext).operands, localctx.(*FormContext)._sentence)

			p.SetState(116)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CLIFParserNOT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(117)

			var _m = p.Match(CLIFParserNOT)

			localctx.(*FormContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(118)

			var _x = p.Sentence()

			localctx.(*FormContext)._sentence = _x
		}
		localctx.(*FormContext).operands = append(localctx.(*FormContext).operands, localctx.(*FormContext)._sentence)

	case CLIFParserIF, CLIFParserIFF:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(119)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*FormContext).keyword = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == CLIFParserIF || _la == CLIFParserIFF) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*FormContext).keyword = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(120)

			var _x = p.Sentence()

			localctx.(*FormContext)._sentence = _x
		}
		localctx.(*FormContext).operands = append(localctx.(*FormContext).operands, localctx.(*FormContext)._sentence)
		{
			p.SetState(121)

			var _x = p.Sentence()

			localctx.(*FormContext)._sentence = _x
		}
		localctx.(*FormContext).operands = append(localctx.(*FormContext).operands, localctx.(*FormContext)._sentence)

	case CLIFParserFORALL, CLIFParserEXISTS:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(123)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*FormContext).keyword = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == CLIFParserFORALL || _la == CLIFParserEXISTS) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*FormContext).keyword = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(124)

			var _x = p.Bindings()

			localctx.(*FormContext).bound = _x
		}
		{
			p.SetState(125)

			var _x = p.Sentence()

			localctx.(*FormContext)._sentence = _x
		}
		localctx.(*FormContext).operands = append(localctx.(*FormContext).operands, localctx.(*FormContext)._sentence)

	case CLIFParserOPEN, CLIFParserNUMERAL, CLIFParserSTRING, CLIFParserENCLOSED, CLIFParserNAME:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(127)

			var _x = p.Term()

			localctx.(*FormContext).head = _x
		}
		p.SetState(131)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&130023426) != 0 {
			{
				p.SetState(128)

				var _x = p.Argument()

				localctx.(*FormContext)._argument = _x
			}
			localctx.(*FormContext).arguments = append(localctx.(*FormContext).arguments, localctx.(*FormContext)._argument)

			p.SetState(133)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBindingsContext is an interface to support dynamic dispatch.
type IBindingsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_binding returns the _binding rule contexts.
	Get_binding() IBindingContext

	// Set_binding sets the _binding rule contexts.
	Set_binding(IBindingContext)

	// GetItems returns the items rule context list.
	GetItems() []IBindingContext

	// SetItems sets the items rule context list.
	SetItems([]IBindingContext)

	// Getter signatures
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	AllBinding() []IBindingContext
	Binding(i int) IBindingContext

	// IsBindingsContext differentiates from other interfaces.
	IsBindingsContext()
}

type BindingsContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	_binding IBindingContext
	items    []IBindingContext
}

func NewEmptyBindingsContext() *BindingsContext {
	var p = new(BindingsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_bindings
	return p
}

func InitEmptyBindingsContext(p *BindingsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_bindings
}

func (*BindingsContext) IsBindingsContext() {}

func NewBindingsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BindingsContext {
	var p = new(BindingsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CLIFParserRULE_bindings

	return p
}

func (s *BindingsContext) GetParser() antlr.Parser { return s.parser }

func (s *BindingsContext) Get_binding() IBindingContext { return s._binding }

func (s *BindingsContext) Set_binding(v IBindingContext) { s._binding = v }

func (s *BindingsContext) GetItems() []IBindingContext { return s.items }

func (s *BindingsContext) SetItems(v []IBindingContext) { s.items = v }

func (s *BindingsContext) OPEN() antlr.TerminalNode {
	return s.GetToken(CLIFParserOPEN, 0)
}

func (s *BindingsContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(CLIFParserCLOSE, 0)
}

func (s *BindingsContext) AllBinding() []IBindingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBindingContext); ok {
			len++
		}
	}

	tst := make([]IBindingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBindingContext); ok {
			tst[i] = t.(IBindingContext)
			i++
		}
	}

	return tst
}

func (s *BindingsContext) Binding(i int) IBindingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindingContext)
}

func (s *BindingsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BindingsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CLIFParser) Bindings() (localctx IBindingsContext) {
	localctx = NewBindingsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, CLIFParserRULE_bindings)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(136)
		p.Match(CLIFParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(140)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&125829122) != 0 {
		{
			p.SetState(137)

			var _x = p.Binding()

			localctx.(*BindingsContext)._binding = _x
		}
		localctx.(*BindingsContext).items = append(localctx.(*BindingsContext).items, localctx.(*BindingsContext)._binding)

		p.SetState(142)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(143)
		p.Match(CLIFParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBindingContext is an interface to support dynamic dispatch.
type IBindingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetInner returns the inner rule contexts.
	GetInner() IBindingContext

	// GetWrapped returns the wrapped rule contexts.
	GetWrapped() ICommentedContext

	// GetRestriction returns the restriction rule contexts.
	GetRestriction() ITermContext

	// SetInner sets the inner rule contexts.
	SetInner(IBindingContext)

	// SetWrapped sets the wrapped rule contexts.
	SetWrapped(ICommentedContext)

	// SetRestriction sets the restriction rule contexts.
	SetRestriction(ITermContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	ENCLOSED() antlr.TerminalNode
	MARKER() antlr.TerminalNode
	STRING() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	COMMENT() antlr.TerminalNode
	Binding() IBindingContext
	Term() ITermContext
	Commented() ICommentedContext

	// IsBindingContext differentiates from other interfaces.
	IsBindingContext()
}

type BindingContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	name        antlr.Token
	inner       IBindingContext
	wrapped     ICommentedContext
	restriction ITermContext
}

func NewEmptyBindingContext() *BindingContext {
	var p = new(BindingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_binding
	return p
}

func InitEmptyBindingContext(p *BindingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_binding
}

func (*BindingContext) IsBindingContext() {}

func NewBindingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BindingContext {
	var p = new(BindingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CLIFParserRULE_binding

	return p
}

func (s *BindingContext) GetParser() antlr.Parser { return s.parser }

func (s *BindingContext) GetName() antlr.Token { return s.name }

func (s *BindingContext) SetName(v antlr.Token) { s.name = v }

func (s *BindingContext) GetInner() IBindingContext { return s.inner }

func (s *BindingContext) GetWrapped() ICommentedContext { return s.wrapped }

func (s *BindingContext) GetRestriction() ITermContext { return s.restriction }

func (s *BindingContext) SetInner(v IBindingContext) { s.inner = v }

func (s *BindingContext) SetWrapped(v ICommentedContext) { s.wrapped = v }

func (s *BindingContext) SetRestriction(v ITermContext) { s.restriction = v }

func (s *BindingContext) NAME() antlr.TerminalNode {
	return s.GetToken(CLIFParserNAME, 0)
}

func (s *BindingContext) ENCLOSED() antlr.TerminalNode {
	return s.GetToken(CLIFParserENCLOSED, 0)
}

func (s *BindingContext) MARKER() antlr.TerminalNode {
	return s.GetToken(CLIFParserMARKER, 0)
}

func (s *BindingContext) STRING() antlr.TerminalNode {
	return s.GetToken(CLIFParserSTRING, 0)
}

func (s *BindingContext) OPEN() antlr.TerminalNode {
	return s.GetToken(CLIFParserOPEN, 0)
}

func (s *BindingContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(CLIFParserCLOSE, 0)
}

func (s *BindingContext) COMMENT() antlr.TerminalNode {
	return s.GetToken(CLIFParserCOMMENT, 0)
}

func (s *BindingContext) Binding() IBindingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindingContext)
}

func (s *BindingContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *BindingContext) Commented() ICommentedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICommentedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICommentedContext)
}

func (s *BindingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BindingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CLIFParser) Binding() (localctx IBindingContext) {
	localctx = NewBindingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, CLIFParserRULE_binding)
	var _la int

	p.SetState(159)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CLIFParserMARKER, CLIFParserSTRING, CLIFParserENCLOSED, CLIFParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(145)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*BindingContext).name = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&125829120) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*BindingContext).name = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case CLIFParserOPEN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(146)
			p.Match(CLIFParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(155)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CLIFParserCOMMENT:
			{
				p.SetState(147)
				p.Match(CLIFParserCOMMENT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(148)
				_la = p.GetTokenStream().LA(1)

				if !(_la == CLIFParserSTRING || _la == CLIFParserENCLOSED) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(149)

				var _x = p.Binding()

				localctx.(*BindingContext).inner = _x
			}

		case CLIFParserOPEN, CLIFParserMARKER, CLIFParserENCLOSED, CLIFParserNAME:
			p.SetState(152)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case CLIFParserMARKER, CLIFParserENCLOSED, CLIFParserNAME:
				{
					p.SetState(150)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*BindingContext).name = _lt

					_la = p.GetTokenStream().LA(1)

					if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&109051904) != 0) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*BindingContext).name = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}

			case CLIFParserOPEN:
				{
					p.SetState(151)

					var _x = p.Commented()

					localctx.(*BindingContext).wrapped = _x
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}
			{
				p.SetState(154)

				var _x = p.Term()

				localctx.(*BindingContext).restriction = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(157)
			p.Match(CLIFParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ICommentedContext is an interface to support dynamic dispatch.
type ICommentedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetInner returns the inner rule contexts.
	GetInner() ICommentedContext

	// SetInner sets the inner rule contexts.
	SetInner(ICommentedContext)

	// Getter signatures
	OPEN() antlr.TerminalNode
	COMMENT() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	STRING() antlr.TerminalNode
	AllENCLOSED() []antlr.TerminalNode
	ENCLOSED(i int) antlr.TerminalNode
	Commented() ICommentedContext
	NAME() antlr.TerminalNode
	MARKER() antlr.TerminalNode

	// IsCommentedContext differentiates from other interfaces.
	IsCommentedContext()
}

type CommentedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	inner  ICommentedContext
}

func NewEmptyCommentedContext() *CommentedContext {
	var p = new(CommentedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_commented
	return p
}

func InitEmptyCommentedContext(p *CommentedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_commented
}

func (*CommentedContext) IsCommentedContext() {}

func NewCommentedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CommentedContext {
	var p = new(CommentedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CLIFParserRULE_commented

	return p
}

func (s *CommentedContext) GetParser() antlr.Parser { return s.parser }

func (s *CommentedContext) GetName() antlr.Token { return s.name }

func (s *CommentedContext) SetName(v antlr.Token) { s.name = v }

func (s *CommentedContext) GetInner() ICommentedContext { return s.inner }

func (s *CommentedContext) SetInner(v ICommentedContext) { s.inner = v }

func (s *CommentedContext) OPEN() antlr.TerminalNode {
	return s.GetToken(CLIFParserOPEN, 0)
}

func (s *CommentedContext) COMMENT() antlr.TerminalNode {
	return s.GetToken(CLIFParserCOMMENT, 0)
}

func (s *CommentedContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(CLIFParserCLOSE, 0)
}

func (s *CommentedContext) STRING() antlr.TerminalNode {
	return s.GetToken(CLIFParserSTRING, 0)
}

func (s *CommentedContext) AllENCLOSED() []antlr.TerminalNode {
	return s.GetTokens(CLIFParserENCLOSED)
}

func (s *CommentedContext) ENCLOSED(i int) antlr.TerminalNode {
	return s.GetToken(CLIFParserENCLOSED, i)
}

func (s *CommentedContext) Commented() ICommentedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICommentedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICommentedContext)
}

func (s *CommentedContext) NAME() antlr.TerminalNode {
	return s.GetToken(CLIFParserNAME, 0)
}

func (s *CommentedContext) MARKER() antlr.TerminalNode {
	return s.GetToken(CLIFParserMARKER, 0)
}

func (s *CommentedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CommentedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CLIFParser) Commented() (localctx ICommentedContext) {
	localctx = NewCommentedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, CLIFParserRULE_commented)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(161)
		p.Match(CLIFParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(162)
		p.Match(CLIFParserCOMMENT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(163)
		_la = p.GetTokenStream().LA(1)

		if !(_la == CLIFParserSTRING || _la == CLIFParserENCLOSED) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(166)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CLIFParserMARKER, CLIFParserENCLOSED, CLIFParserNAME:
		{
			p.SetState(164)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*CommentedContext).name = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&109051904) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*CommentedContext).name = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case CLIFParserOPEN:
		{
			p.SetState(165)

			var _x = p.Commented()

			localctx.(*CommentedContext).inner = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(168)
		p.Match(CLIFParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITermContext is an interface to support dynamic dispatch.
type ITermContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLeaf returns the leaf token.
	GetLeaf() antlr.Token

	// GetKeyword returns the keyword token.
	GetKeyword() antlr.Token

	// SetLeaf sets the leaf token.
	SetLeaf(antlr.Token)

	// SetKeyword sets the keyword token.
	SetKeyword(antlr.Token)

	// GetInner returns the inner rule contexts.
	GetInner() ITermContext

	// Get_role returns the _role rule contexts.
	Get_role() IRoleContext

	// GetHead returns the head rule contexts.
	GetHead() ITermContext

	// Get_argument returns the _argument rule contexts.
	Get_argument() IArgumentContext

	// SetInner sets the inner rule contexts.
	SetInner(ITermContext)

	// Set_role sets the _role rule contexts.
	Set_role(IRoleContext)

	// SetHead sets the head rule contexts.
	SetHead(ITermContext)

	// Set_argument sets the _argument rule contexts.
	Set_argument(IArgumentContext)

	// GetRoles returns the roles rule context list.
	GetRoles() []IRoleContext

	// GetArguments returns the arguments rule context list.
	GetArguments() []IArgumentContext

	// SetRoles sets the roles rule context list.
	SetRoles([]IRoleContext)

	// SetArguments sets the arguments rule context list.
	SetArguments([]IArgumentContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	ENCLOSED() antlr.TerminalNode
	NUMERAL() antlr.TerminalNode
	STRING() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	COMMENT() antlr.TerminalNode
	Term() ITermContext
	ROLESET() antlr.TerminalNode
	AllRole() []IRoleContext
	Role(i int) IRoleContext
	AllArgument() []IArgumentContext
	Argument(i int) IArgumentContext

	// IsTermContext differentiates from other interfaces.
	IsTermContext()
}

type TermContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	leaf      antlr.Token
	inner     ITermContext
	keyword   antlr.Token
	_role     IRoleContext
	roles     []IRoleContext
	head      ITermContext
	_argument IArgumentContext
	arguments []IArgumentContext
}

func NewEmptyTermContext() *TermContext {
	var p = new(TermContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_term
	return p
}

func InitEmptyTermContext(p *TermContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_term
}

func (*TermContext) IsTermContext() {}

func NewTermContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TermContext {
	var p = new(TermContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CLIFParserRULE_term

	return p
}

func (s *TermContext) GetParser() antlr.Parser { return s.parser }

func (s *TermContext) GetLeaf() antlr.Token { return s.leaf }

func (s *TermContext) GetKeyword() antlr.Token { return s.keyword }

func (s *TermContext) SetLeaf(v antlr.Token) { s.leaf = v }

func (s *TermContext) SetKeyword(v antlr.Token) { s.keyword = v }

func (s *TermContext) GetInner() ITermContext { return s.inner }

func (s *TermContext) Get_role() IRoleContext { return s._role }

func (s *TermContext) GetHead() ITermContext { return s.head }

func (s *TermContext) Get_argument() IArgumentContext { return s._argument }

func (s *TermContext) SetInner(v ITermContext) { s.inner = v }

func (s *TermContext) Set_role(v IRoleContext) { s._role = v }

func (s *TermContext) SetHead(v ITermContext) { s.head = v }

func (s *TermContext) Set_argument(v IArgumentContext) { s._argument = v }

func (s *TermContext) GetRoles() []IRoleContext { return s.roles }

func (s *TermContext) GetArguments() []IArgumentContext { return s.arguments }

func (s *TermContext) SetRoles(v []IRoleContext) { s.roles = v }

func (s *TermContext) SetArguments(v []IArgumentContext) { s.arguments = v }

func (s *TermContext) NAME() antlr.TerminalNode {
	return s.GetToken(CLIFParserNAME, 0)
}

func (s *TermContext) ENCLOSED() antlr.TerminalNode {
	return s.GetToken(CLIFParserENCLOSED, 0)
}

func (s *TermContext) NUMERAL() antlr.TerminalNode {
	return s.GetToken(CLIFParserNUMERAL, 0)
}

func (s *TermContext) STRING() antlr.TerminalNode {
	return s.GetToken(CLIFParserSTRING, 0)
}

func (s *TermContext) OPEN() antlr.TerminalNode {
	return s.GetToken(CLIFParserOPEN, 0)
}

func (s *TermContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(CLIFParserCLOSE, 0)
}

func (s *TermContext) COMMENT() antlr.TerminalNode {
	return s.GetToken(CLIFParserCOMMENT, 0)
}

func (s *TermContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *TermContext) ROLESET() antlr.TerminalNode {
	return s.GetToken(CLIFParserROLESET, 0)
}

func (s *TermContext) AllRole() []IRoleContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRoleContext); ok {
			len++
		}
	}

	tst := make([]IRoleContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRoleContext); ok {
			tst[i] = t.(IRoleContext)
			i++
		}
	}

	return tst
}

func (s *TermContext) Role(i int) IRoleContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRoleContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRoleContext)
}

func (s *TermContext) AllArgument() []IArgumentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArgumentContext); ok {
			len++
		}
	}

	tst := make([]IArgumentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArgumentContext); ok {
			tst[i] = t.(IArgumentContext)
			i++
		}
	}

	return tst
}

func (s *TermContext) Argument(i int) IArgumentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentContext)
}

func (s *TermContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TermContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CLIFParser) Term() (localctx ITermContext) {
	localctx = NewTermContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, CLIFParserRULE_term)
	var _la int

	p.SetState(192)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CLIFParserNUMERAL, CLIFParserSTRING, CLIFParserENCLOSED, CLIFParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(170)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*TermContext).leaf = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&121634816) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*TermContext).leaf = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case CLIFParserOPEN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(171)
			p.Match(CLIFParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(189)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CLIFParserCOMMENT:
			{
				p.SetState(172)
				p.Match(CLIFParserCOMMENT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(173)
				_la = p.GetTokenStream().LA(1)

				if !(_la == CLIFParserSTRING || _la == CLIFParserENCLOSED) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(174)

				var _x = p.Term()

				localctx.(*TermContext).inner = _x
			}

		case CLIFParserROLESET:
			{
				p.SetState(175)

				var _m = p.Match(CLIFParserROLESET)

				localctx.(*TermContext).keyword = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(179)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == CLIFParserOPEN {
				{
					p.SetState(176)

					var _x = p.Role()

					localctx.(*TermContext)._role = _x
				}
				localctx.(*TermContext).roles = append(localctx.(*TermContext).roles, localctx.(*TermContext)._role)

				p.SetState(181)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case CLIFParserOPEN, CLIFParserNUMERAL, CLIFParserSTRING, CLIFParserENCLOSED, CLIFParserNAME:
			{
				p.SetState(182)

				var _x = p.Term()

				localctx.(*TermContext).head = _x
			}
			p.SetState(186)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&130023426) != 0 {
				{
					p.SetState(183)

					var _x = p.Argument()

					localctx.(*TermContext)._argument = _x
				}
				localctx.(*TermContext).arguments = append(localctx.(*TermContext).arguments, localctx.(*TermContext)._argument)

				p.SetState(188)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(191)
			p.Match(CLIFParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArgumentContext is an interface to support dynamic dispatch.
type IArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetMarker returns the marker token.
	GetMarker() antlr.Token

	// SetMarker sets the marker token.
	SetMarker(antlr.Token)

	// GetValue returns the value rule contexts.
	GetValue() ITermContext

	// SetValue sets the value rule contexts.
	SetValue(ITermContext)

	// Getter signatures
	MARKER() antlr.TerminalNode
	Term() ITermContext

	// IsArgumentContext differentiates from other interfaces.
	IsArgumentContext()
}

type ArgumentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	marker antlr.Token
	value  ITermContext
}

func NewEmptyArgumentContext() *ArgumentContext {
	var p = new(ArgumentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_argument
	return p
}

func InitEmptyArgumentContext(p *ArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_argument
}

func (*ArgumentContext) IsArgumentContext() {}

func NewArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentContext {
	var p = new(ArgumentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CLIFParserRULE_argument

	return p
}

func (s *ArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentContext) GetMarker() antlr.Token { return s.marker }

func (s *ArgumentContext) SetMarker(v antlr.Token) { s.marker = v }

func (s *ArgumentContext) GetValue() ITermContext { return s.value }

func (s *ArgumentContext) SetValue(v ITermContext) { s.value = v }

func (s *ArgumentContext) MARKER() antlr.TerminalNode {
	return s.GetToken(CLIFParserMARKER, 0)
}

func (s *ArgumentContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *ArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CLIFParser) Argument() (localctx IArgumentContext) {
	localctx = NewArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, CLIFParserRULE_argument)
	p.SetState(196)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CLIFParserMARKER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(194)

			var _m = p.Match(CLIFParserMARKER)

			localctx.(*ArgumentContext).marker = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CLIFParserOPEN, CLIFParserNUMERAL, CLIFParserSTRING, CLIFParserENCLOSED, CLIFParserNAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(195)

			var _x = p.Term()

			localctx.(*ArgumentContext).value = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRoleContext is an interface to support dynamic dispatch.
type IRoleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetValue returns the value rule contexts.
	GetValue() ITermContext

	// SetValue sets the value rule contexts.
	SetValue(ITermContext)

	// Getter signatures
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	Term() ITermContext
	NAME() antlr.TerminalNode
	ENCLOSED() antlr.TerminalNode
	NUMERAL() antlr.TerminalNode
	STRING() antlr.TerminalNode

	// IsRoleContext differentiates from other interfaces.
	IsRoleContext()
}

type RoleContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	value  ITermContext
}

func NewEmptyRoleContext() *RoleContext {
	var p = new(RoleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_role
	return p
}

func InitEmptyRoleContext(p *RoleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CLIFParserRULE_role
}

func (*RoleContext) IsRoleContext() {}

func NewRoleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RoleContext {
	var p = new(RoleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CLIFParserRULE_role

	return p
}

func (s *RoleContext) GetParser() antlr.Parser { return s.parser }

func (s *RoleContext) GetName() antlr.Token { return s.name }

func (s *RoleContext) SetName(v antlr.Token) { s.name = v }

func (s *RoleContext) GetValue() ITermContext { return s.value }

func (s *RoleContext) SetValue(v ITermContext) { s.value = v }

func (s *RoleContext) OPEN() antlr.TerminalNode {
	return s.GetToken(CLIFParserOPEN, 0)
}

func (s *RoleContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(CLIFParserCLOSE, 0)
}

func (s *RoleContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *RoleContext) NAME() antlr.TerminalNode {
	return s.GetToken(CLIFParserNAME, 0)
}

func (s *RoleContext) ENCLOSED() antlr.TerminalNode {
	return s.GetToken(CLIFParserENCLOSED, 0)
}

func (s *RoleContext) NUMERAL() antlr.TerminalNode {
	return s.GetToken(CLIFParserNUMERAL, 0)
}

func (s *RoleContext) STRING() antlr.TerminalNode {
	return s.GetToken(CLIFParserSTRING, 0)
}

func (s *RoleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RoleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CLIFParser) Role() (localctx IRoleContext) {
	localctx = NewRoleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, CLIFParserRULE_role)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(198)
		p.Match(CLIFParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(199)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*RoleContext).name = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&121634816) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*RoleContext).name = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(200)

		var _x = p.Term()

		localctx.(*RoleContext).value = _x
	}
	{
		p.SetState(201)
		p.Match(CLIFParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}
