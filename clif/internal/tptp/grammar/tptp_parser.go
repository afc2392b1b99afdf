// Code generated from TPTP.g4 by ANTLR 4.13.1. DO NOT EDIT.

package grammar // TPTP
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

type TPTPParser struct {
	*antlr.BaseParser
}

var TPTPParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func tptpParserInit() {
	staticData := &TPTPParserStaticData
	staticData.LiteralNames = []string{
		"", "'('", "')'", "'['", "']'", "','", "'.'", "':'", "'-'", "'*'", "'~'",
		"'!'", "'?'", "'='", "'!='", "'&'", "'|'", "'=>'", "'<='", "'<=>'",
		"'<~>'", "'~|'", "'~&'",
	}
	staticData.SymbolicNames = []string{
		"", "OPEN", "CLOSE", "OPEN_LIST", "CLOSE_LIST", "COMMA", "STOP", "COLON",
		"MINUS", "STAR", "NOT", "FORALL", "EXISTS", "EQUAL", "UNEQUAL", "AND",
		"OR", "IMPLIES", "IMPLIED", "IFF", "XOR", "NOR", "NAND", "WORD", "VARIABLE",
		"DEFINED", "NUMBER", "QUOTED", "DISTINCT", "SPACE", "COMMENT", "UNCLOSED_QUOTE",
		"UNCLOSED_COMMENT", "OTHER",
	}
	staticData.RuleNames = []string{
		"annotated", "include", "selection", "formula", "unit", "variables",
		"term", "subrole", "annotation",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 33, 133, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 1, 0, 1, 0, 1, 0, 1,
		0, 1, 0, 1, 0, 1, 0, 3, 0, 26, 8, 0, 1, 0, 1, 0, 1, 0, 1, 0, 3, 0, 32,
		8, 0, 1, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 3, 1, 43, 8,
		1, 3, 1, 45, 8, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2, 54,
		8, 2, 10, 2, 12, 2, 57, 9, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 5, 3, 64, 8,
		3, 10, 3, 12, 3, 67, 9, 3, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1,
		4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 3, 4, 83, 8, 4, 3, 4, 85, 8, 4,
		1, 5, 1, 5, 1, 5, 1, 5, 5, 5, 91, 8, 5, 10, 5, 12, 5, 94, 9, 5, 1, 5, 1,
		5, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 5, 6, 103, 8, 6, 10, 6, 12, 6, 106, 9,
		6, 1, 6, 1, 6, 3, 6, 110, 8, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 3, 7, 117,
		8, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 128,
		8, 8, 10, 8, 12, 8, 131, 9, 8, 1, 8, 0, 0, 9, 0, 2, 4, 6, 8, 10, 12, 14,
		16, 0, 7, 2, 0, 23, 24, 26, 27, 1, 0, 15, 22, 1, 0, 11, 12, 1, 0, 13, 14,
		1, 0, 23, 28, 2, 0, 23, 23, 27, 27, 2, 0, 1, 4, 6, 6, 140, 0, 18, 1, 0,
		0, 0, 2, 36, 1, 0, 0, 0, 4, 49, 1, 0, 0, 0, 6, 60, 1, 0, 0, 0, 8, 84, 1,
		0, 0, 0, 10, 86, 1, 0, 0, 0, 12, 97, 1, 0, 0, 0, 14, 111, 1, 0, 0, 0, 16,
		129, 1, 0, 0, 0, 18, 19, 5, 23, 0, 0, 19, 20, 5, 1, 0, 0, 20, 21, 7, 0,
		0, 0, 21, 22, 5, 5, 0, 0, 22, 25, 5, 23, 0, 0, 23, 24, 5, 8, 0, 0, 24,
		26, 3, 14, 7, 0, 25, 23, 1, 0, 0, 0, 25, 26, 1, 0, 0, 0, 26, 27, 1, 0,
		0, 0, 27, 28, 5, 5, 0, 0, 28, 31, 3, 6, 3, 0, 29, 30, 5, 5, 0, 0, 30, 32,
		3, 16, 8, 0, 31, 29, 1, 0, 0, 0, 31, 32, 1, 0, 0, 0, 32, 33, 1, 0, 0, 0,
		33, 34, 5, 2, 0, 0, 34, 35, 5, 6, 0, 0, 35, 1, 1, 0, 0, 0, 36, 37, 5, 23,
		0, 0, 37, 38, 5, 1, 0, 0, 38, 44, 5, 27, 0, 0, 39, 42, 5, 5, 0, 0, 40,
		43, 5, 9, 0, 0, 41, 43, 3, 4, 2, 0, 42, 40, 1, 0, 0, 0, 42, 41, 1, 0, 0,
		0, 43, 45, 1, 0, 0, 0, 44, 39, 1, 0, 0, 0, 44, 45, 1, 0, 0, 0, 45, 46,
		1, 0, 0, 0, 46, 47, 5, 2, 0, 0, 47, 48, 5, 6, 0, 0, 48, 3, 1, 0, 0, 0,
		49, 50, 5, 3, 0, 0, 50, 55, 7, 0, 0, 0, 51, 52, 5, 5, 0, 0, 52, 54, 7,
		0, 0, 0, 53, 51, 1, 0, 0, 0, 54, 57, 1, 0, 0, 0, 55, 53, 1, 0, 0, 0, 55,
		56, 1, 0, 0, 0, 56, 58, 1, 0, 0, 0, 57, 55, 1, 0, 0, 0, 58, 59, 5, 4, 0,
		0, 59, 5, 1, 0, 0, 0, 60, 65, 3, 8, 4, 0, 61, 62, 7, 1, 0, 0, 62, 64, 3,
		8, 4, 0, 63, 61, 1, 0, 0, 0, 64, 67, 1, 0, 0, 0, 65, 63, 1, 0, 0, 0, 65,
		66, 1, 0, 0, 0, 66, 7, 1, 0, 0, 0, 67, 65, 1, 0, 0, 0, 68, 69, 5, 10, 0,
		0, 69, 85, 3, 8, 4, 0, 70, 71, 7, 2, 0, 0, 71, 72, 3, 10, 5, 0, 72, 73,
		5, 7, 0, 0, 73, 74, 3, 8, 4, 0, 74, 85, 1, 0, 0, 0, 75, 76, 5, 1, 0, 0,
		76, 77, 3, 6, 3, 0, 77, 78, 5, 2, 0, 0, 78, 85, 1, 0, 0, 0, 79, 82, 3,
		12, 6, 0, 80, 81, 7, 3, 0, 0, 81, 83, 3, 12, 6, 0, 82, 80, 1, 0, 0, 0,
		82, 83, 1, 0, 0, 0, 83, 85, 1, 0, 0, 0, 84, 68, 1, 0, 0, 0, 84, 70, 1,
		0, 0, 0, 84, 75, 1, 0, 0, 0, 84, 79, 1, 0, 0, 0, 85, 9, 1, 0, 0, 0, 86,
		87, 5, 3, 0, 0, 87, 92, 5, 24, 0, 0, 88, 89, 5, 5, 0, 0, 89, 91, 5, 24,
		0, 0, 90, 88, 1, 0, 0, 0, 91, 94, 1, 0, 0, 0, 92, 90, 1, 0, 0, 0, 92, 93,
		1, 0, 0, 0, 93, 95, 1, 0, 0, 0, 94, 92, 1, 0, 0, 0, 95, 96, 5, 4, 0, 0,
		96, 11, 1, 0, 0, 0, 97, 109, 7, 4, 0, 0, 98, 99, 5, 1, 0, 0, 99, 104, 3,
		12, 6, 0, 100, 101, 5, 5, 0, 0, 101, 103, 3, 12, 6, 0, 102, 100, 1, 0,
		0, 0, 103, 106, 1, 0, 0, 0, 104, 102, 1, 0, 0, 0, 104, 105, 1, 0, 0, 0,
		105, 107, 1, 0, 0, 0, 106, 104, 1, 0, 0, 0, 107, 108, 5, 2, 0, 0, 108,
		110, 1, 0, 0, 0, 109, 98, 1, 0, 0, 0, 109, 110, 1, 0, 0, 0, 110, 13, 1,
		0, 0, 0, 111, 116, 7, 5, 0, 0, 112, 113, 5, 1, 0, 0, 113, 114, 3, 16, 8,
		0, 114, 115, 5, 2, 0, 0, 115, 117, 1, 0, 0, 0, 116, 112, 1, 0, 0, 0, 116,
		117, 1, 0, 0, 0, 117, 15, 1, 0, 0, 0, 118, 119, 5, 1, 0, 0, 119, 120, 3,
		16, 8, 0, 120, 121, 5, 2, 0, 0, 121, 128, 1, 0, 0, 0, 122, 123, 5, 3, 0,
		0, 123, 124, 3, 16, 8, 0, 124, 125, 5, 4, 0, 0, 125, 128, 1, 0, 0, 0, 126,
		128, 8, 6, 0, 0, 127, 118, 1, 0, 0, 0, 127, 122, 1, 0, 0, 0, 127, 126,
		1, 0, 0, 0, 128, 131, 1, 0, 0, 0, 129, 127, 1, 0, 0, 0, 129, 130, 1, 0,
		0, 0, 130, 17, 1, 0, 0, 0, 131, 129, 1, 0, 0, 0, 14, 25, 31, 42, 44, 55,
		65, 82, 84, 92, 104, 109, 116, 127, 129,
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

// TPTPParserInit initializes any static state used to implement TPTPParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewTPTPParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func TPTPParserInit() {
	staticData := &TPTPParserStaticData
	staticData.once.Do(tptpParserInit)
}

// NewTPTPParser produces a new parser instance for the optional input antlr.TokenStream.
func NewTPTPParser(input antlr.TokenStream) *TPTPParser {
	TPTPParserInit()
	this := new(TPTPParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &TPTPParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "TPTP.g4"

	return this
}

// TPTPParser tokens.
const (
	TPTPParserEOF              = antlr.TokenEOF
	TPTPParserOPEN             = 1
	TPTPParserCLOSE            = 2
	TPTPParserOPEN_LIST        = 3
	TPTPParserCLOSE_LIST       = 4
	TPTPParserCOMMA            = 5
	TPTPParserSTOP             = 6
	TPTPParserCOLON            = 7
	TPTPParserMINUS            = 8
	TPTPParserSTAR             = 9
	TPTPParserNOT              = 10
	TPTPParserFORALL           = 11
	TPTPParserEXISTS           = 12
	TPTPParserEQUAL            = 13
	TPTPParserUNEQUAL          = 14
	TPTPParserAND              = 15
	TPTPParserOR               = 16
	TPTPParserIMPLIES          = 17
	TPTPParserIMPLIED          = 18
	TPTPParserIFF              = 19
	TPTPParserXOR              = 20
	TPTPParserNOR              = 21
	TPTPParserNAND             = 22
	TPTPParserWORD             = 23
	TPTPParserVARIABLE         = 24
	TPTPParserDEFINED          = 25
	TPTPParserNUMBER           = 26
	TPTPParserQUOTED           = 27
	TPTPParserDISTINCT         = 28
	TPTPParserSPACE            = 29
	TPTPParserCOMMENT          = 30
	TPTPParserUNCLOSED_QUOTE   = 31
	TPTPParserUNCLOSED_COMMENT = 32
	TPTPParserOTHER            = 33
)

// TPTPParser rules.
const (
	TPTPParserRULE_annotated  = 0
	TPTPParserRULE_include    = 1
	TPTPParserRULE_selection  = 2
	TPTPParserRULE_formula    = 3
	TPTPParserRULE_unit       = 4
	TPTPParserRULE_variables  = 5
	TPTPParserRULE_term       = 6
	TPTPParserRULE_subrole    = 7
	TPTPParserRULE_annotation = 8
)

// IAnnotatedContext is an interface to support dynamic dispatch.
type IAnnotatedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLanguage returns the language token.
	GetLanguage() antlr.Token

	// GetLabel returns the label token.
	GetLabel() antlr.Token

	// GetRole returns the role token.
	GetRole() antlr.Token

	// SetLanguage sets the language token.
	SetLanguage(antlr.Token)

	// SetLabel sets the label token.
	SetLabel(antlr.Token)

	// SetRole sets the role token.
	SetRole(antlr.Token)

	// GetBody returns the body rule contexts.
	GetBody() IFormulaContext

	// SetBody sets the body rule contexts.
	SetBody(IFormulaContext)

	// Getter signatures
	OPEN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	STOP() antlr.TerminalNode
	AllWORD() []antlr.TerminalNode
	WORD(i int) antlr.TerminalNode
	Formula() IFormulaContext
	QUOTED() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	VARIABLE() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	Subrole() ISubroleContext
	Annotation() IAnnotationContext

	// IsAnnotatedContext differentiates from other interfaces.
	IsAnnotatedContext()
}

type AnnotatedContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	language antlr.Token
	label    antlr.Token
	role     antlr.Token
	body     IFormulaContext
}

func NewEmptyAnnotatedContext() *AnnotatedContext {
	var p = new(AnnotatedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_annotated
	return p
}

func InitEmptyAnnotatedContext(p *AnnotatedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_annotated
}

func (*AnnotatedContext) IsAnnotatedContext() {}

func NewAnnotatedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AnnotatedContext {
	var p = new(AnnotatedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TPTPParserRULE_annotated

	return p
}

func (s *AnnotatedContext) GetParser() antlr.Parser { return s.parser }

func (s *AnnotatedContext) GetLanguage() antlr.Token { return s.language }

func (s *AnnotatedContext) GetLabel() antlr.Token { return s.label }

func (s *AnnotatedContext) GetRole() antlr.Token { return s.role }

func (s *AnnotatedContext) SetLanguage(v antlr.Token) { s.language = v }

func (s *AnnotatedContext) SetLabel(v antlr.Token) { s.label = v }

func (s *AnnotatedContext) SetRole(v antlr.Token) { s.role = v }

func (s *AnnotatedContext) GetBody() IFormulaContext { return s.body }

func (s *AnnotatedContext) SetBody(v IFormulaContext) { s.body = v }

func (s *AnnotatedContext) OPEN() antlr.TerminalNode {
	return s.GetToken(TPTPParserOPEN, 0)
}

func (s *AnnotatedContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserCOMMA)
}

func (s *AnnotatedContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserCOMMA, i)
}

func (s *AnnotatedContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(TPTPParserCLOSE, 0)
}

func (s *AnnotatedContext) STOP() antlr.TerminalNode {
	return s.GetToken(TPTPParserSTOP, 0)
}

func (s *AnnotatedContext) AllWORD() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserWORD)
}

func (s *AnnotatedContext) WORD(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserWORD, i)
}

func (s *AnnotatedContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (s *AnnotatedContext) QUOTED() antlr.TerminalNode {
	return s.GetToken(TPTPParserQUOTED, 0)
}

func (s *AnnotatedContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(TPTPParserNUMBER, 0)
}

func (s *AnnotatedContext) VARIABLE() antlr.TerminalNode {
	return s.GetToken(TPTPParserVARIABLE, 0)
}

func (s *AnnotatedContext) MINUS() antlr.TerminalNode {
	return s.GetToken(TPTPParserMINUS, 0)
}

func (s *AnnotatedContext) Subrole() ISubroleContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubroleContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubroleContext)
}

func (s *AnnotatedContext) Annotation() IAnnotationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAnnotationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAnnotationContext)
}

func (s *AnnotatedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AnnotatedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TPTPParser) Annotated() (localctx IAnnotatedContext) {
	localctx = NewAnnotatedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, TPTPParserRULE_annotated)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(18)

		var _m = p.Match(TPTPParserWORD)

		localctx.(*AnnotatedContext).language = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(19)
		p.Match(TPTPParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(20)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*AnnotatedContext).label = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&226492416) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*AnnotatedContext).label = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(21)
		p.Match(TPTPParserCOMMA)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(22)

		var _m = p.Match(TPTPParserWORD)

		localctx.(*AnnotatedContext).role = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(25)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TPTPParserMINUS {
		{
			p.SetState(23)
			p.Match(TPTPParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(24)
			p.Subrole()
		}

	}
	{
		p.SetState(27)
		p.Match(TPTPParserCOMMA)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(28)

		var _x = p.Formula()

		localctx.(*AnnotatedContext).body = _x
	}
	p.SetState(31)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TPTPParserCOMMA {
		{
			p.SetState(29)
			p.Match(TPTPParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(30)
			p.Annotation()
		}

	}
	{
		p.SetState(33)
		p.Match(TPTPParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(34)
		p.Match(TPTPParserSTOP)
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

// IIncludeContext is an interface to support dynamic dispatch.
type IIncludeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetPath returns the path token.
	GetPath() antlr.Token

	// SetPath sets the path token.
	SetPath(antlr.Token)

	// GetSelected returns the selected rule contexts.
	GetSelected() ISelectionContext

	// SetSelected sets the selected rule contexts.
	SetSelected(ISelectionContext)

	// Getter signatures
	WORD() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	STOP() antlr.TerminalNode
	QUOTED() antlr.TerminalNode
	COMMA() antlr.TerminalNode
	STAR() antlr.TerminalNode
	Selection() ISelectionContext

	// IsIncludeContext differentiates from other interfaces.
	IsIncludeContext()
}

type IncludeContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	path     antlr.Token
	selected ISelectionContext
}

func NewEmptyIncludeContext() *IncludeContext {
	var p = new(IncludeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_include
	return p
}

func InitEmptyIncludeContext(p *IncludeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_include
}

func (*IncludeContext) IsIncludeContext() {}

func NewIncludeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IncludeContext {
	var p = new(IncludeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TPTPParserRULE_include

	return p
}

func (s *IncludeContext) GetParser() antlr.Parser { return s.parser }

func (s *IncludeContext) GetPath() antlr.Token { return s.path }

func (s *IncludeContext) SetPath(v antlr.Token) { s.path = v }

func (s *IncludeContext) GetSelected() ISelectionContext { return s.selected }

func (s *IncludeContext) SetSelected(v ISelectionContext) { s.selected = v }

func (s *IncludeContext) WORD() antlr.TerminalNode {
	return s.GetToken(TPTPParserWORD, 0)
}

func (s *IncludeContext) OPEN() antlr.TerminalNode {
	return s.GetToken(TPTPParserOPEN, 0)
}

func (s *IncludeContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(TPTPParserCLOSE, 0)
}

func (s *IncludeContext) STOP() antlr.TerminalNode {
	return s.GetToken(TPTPParserSTOP, 0)
}

func (s *IncludeContext) QUOTED() antlr.TerminalNode {
	return s.GetToken(TPTPParserQUOTED, 0)
}

func (s *IncludeContext) COMMA() antlr.TerminalNode {
	return s.GetToken(TPTPParserCOMMA, 0)
}

func (s *IncludeContext) STAR() antlr.TerminalNode {
	return s.GetToken(TPTPParserSTAR, 0)
}

func (s *IncludeContext) Selection() ISelectionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISelectionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISelectionContext)
}

func (s *IncludeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IncludeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TPTPParser) Include() (localctx IIncludeContext) {
	localctx = NewIncludeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, TPTPParserRULE_include)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(36)
		p.Match(TPTPParserWORD)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(37)
		p.Match(TPTPParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(38)

		var _m = p.Match(TPTPParserQUOTED)

		localctx.(*IncludeContext).path = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(44)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TPTPParserCOMMA {
		{
			p.SetState(39)
			p.Match(TPTPParserCOMMA)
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
		case TPTPParserSTAR:
			{
				p.SetState(40)
				p.Match(TPTPParserSTAR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case TPTPParserOPEN_LIST:
			{
				p.SetState(41)

				var _x = p.Selection()

				localctx.(*IncludeContext).selected = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	}
	{
		p.SetState(46)
		p.Match(TPTPParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(47)
		p.Match(TPTPParserSTOP)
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

// ISelectionContext is an interface to support dynamic dispatch.
type ISelectionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_WORD returns the _WORD token.
	Get_WORD() antlr.Token

	// Get_QUOTED returns the _QUOTED token.
	Get_QUOTED() antlr.Token

	// Get_NUMBER returns the _NUMBER token.
	Get_NUMBER() antlr.Token

	// Get_VARIABLE returns the _VARIABLE token.
	Get_VARIABLE() antlr.Token

	// Get_tset118 returns the _tset118 token.
	Get_tset118() antlr.Token

	// Get_tset139 returns the _tset139 token.
	Get_tset139() antlr.Token

	// Set_WORD sets the _WORD token.
	Set_WORD(antlr.Token)

	// Set_QUOTED sets the _QUOTED token.
	Set_QUOTED(antlr.Token)

	// Set_NUMBER sets the _NUMBER token.
	Set_NUMBER(antlr.Token)

	// Set_VARIABLE sets the _VARIABLE token.
	Set_VARIABLE(antlr.Token)

	// Set_tset118 sets the _tset118 token.
	Set_tset118(antlr.Token)

	// Set_tset139 sets the _tset139 token.
	Set_tset139(antlr.Token)

	// GetNames returns the names token list.
	GetNames() []antlr.Token

	// SetNames sets the names token list.
	SetNames([]antlr.Token)

	// Getter signatures
	OPEN_LIST() antlr.TerminalNode
	CLOSE_LIST() antlr.TerminalNode
	AllWORD() []antlr.TerminalNode
	WORD(i int) antlr.TerminalNode
	AllQUOTED() []antlr.TerminalNode
	QUOTED(i int) antlr.TerminalNode
	AllNUMBER() []antlr.TerminalNode
	NUMBER(i int) antlr.TerminalNode
	AllVARIABLE() []antlr.TerminalNode
	VARIABLE(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsSelectionContext differentiates from other interfaces.
	IsSelectionContext()
}

type SelectionContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_WORD     antlr.Token
	names     []antlr.Token
	_QUOTED   antlr.Token
	_NUMBER   antlr.Token
	_VARIABLE antlr.Token
	_tset118  antlr.Token
	_tset139  antlr.Token
}

func NewEmptySelectionContext() *SelectionContext {
	var p = new(SelectionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_selection
	return p
}

func InitEmptySelectionContext(p *SelectionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_selection
}

func (*SelectionContext) IsSelectionContext() {}

func NewSelectionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SelectionContext {
	var p = new(SelectionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TPTPParserRULE_selection

	return p
}

func (s *SelectionContext) GetParser() antlr.Parser { return s.parser }

func (s *SelectionContext) Get_WORD() antlr.Token { return s._WORD }

func (s *SelectionContext) Get_QUOTED() antlr.Token { return s._QUOTED }

func (s *SelectionContext) Get_NUMBER() antlr.Token { return s._NUMBER }

func (s *SelectionContext) Get_VARIABLE() antlr.Token { return s._VARIABLE }

func (s *SelectionContext) Get_tset118() antlr.Token { return s._tset118 }

func (s *SelectionContext) Get_tset139() antlr.Token { return s._tset139 }

func (s *SelectionContext) Set_WORD(v antlr.Token) { s._WORD = v }

func (s *SelectionContext) Set_QUOTED(v antlr.Token) { s._QUOTED = v }

func (s *SelectionContext) Set_NUMBER(v antlr.Token) { s._NUMBER = v }

func (s *SelectionContext) Set_VARIABLE(v antlr.Token) { s._VARIABLE = v }

func (s *SelectionContext) Set_tset118(v antlr.Token) { s._tset118 = v }

func (s *SelectionContext) Set_tset139(v antlr.Token) { s._tset139 = v }

func (s *SelectionContext) GetNames() []antlr.Token { return s.names }

func (s *SelectionContext) SetNames(v []antlr.Token) { s.names = v }

func (s *SelectionContext) OPEN_LIST() antlr.TerminalNode {
	return s.GetToken(TPTPParserOPEN_LIST, 0)
}

func (s *SelectionContext) CLOSE_LIST() antlr.TerminalNode {
	return s.GetToken(TPTPParserCLOSE_LIST, 0)
}

func (s *SelectionContext) AllWORD() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserWORD)
}

func (s *SelectionContext) WORD(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserWORD, i)
}

func (s *SelectionContext) AllQUOTED() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserQUOTED)
}

func (s *SelectionContext) QUOTED(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserQUOTED, i)
}

func (s *SelectionContext) AllNUMBER() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserNUMBER)
}

func (s *SelectionContext) NUMBER(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserNUMBER, i)
}

func (s *SelectionContext) AllVARIABLE() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserVARIABLE)
}

func (s *SelectionContext) VARIABLE(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserVARIABLE, i)
}

func (s *SelectionContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserCOMMA)
}

func (s *SelectionContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserCOMMA, i)
}

func (s *SelectionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SelectionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TPTPParser) Selection() (localctx ISelectionContext) {
	localctx = NewSelectionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, TPTPParserRULE_selection)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(49)
		p.Match(TPTPParserOPEN_LIST)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(50)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*SelectionContext)._tset118 = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&226492416) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*SelectionContext)._tset118 = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	localctx.(*SelectionContext).names = append(localctx.(*SelectionContext).names, localctx.(*SelectionContext)._tset118)
	p.SetState(55)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TPTPParserCOMMA {
		{
			p.SetState(51)
			p.Match(TPTPParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(52)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*SelectionContext)._tset139 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&226492416) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*SelectionContext)._tset139 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*SelectionContext).names = append(localctx.(*SelectionContext).names, localctx.(*SelectionContext)._tset139)

		p.SetState(57)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(58)
		p.Match(TPTPParserCLOSE_LIST)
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

// IFormulaContext is an interface to support dynamic dispatch.
type IFormulaContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_AND returns the _AND token.
	Get_AND() antlr.Token

	// Get_OR returns the _OR token.
	Get_OR() antlr.Token

	// Get_IMPLIES returns the _IMPLIES token.
	Get_IMPLIES() antlr.Token

	// Get_IMPLIED returns the _IMPLIED token.
	Get_IMPLIED() antlr.Token

	// Get_IFF returns the _IFF token.
	Get_IFF() antlr.Token

	// Get_XOR returns the _XOR token.
	Get_XOR() antlr.Token

	// Get_NOR returns the _NOR token.
	Get_NOR() antlr.Token

	// Get_NAND returns the _NAND token.
	Get_NAND() antlr.Token

	// Get_tset172 returns the _tset172 token.
	Get_tset172() antlr.Token

	// Set_AND sets the _AND token.
	Set_AND(antlr.Token)

	// Set_OR sets the _OR token.
	Set_OR(antlr.Token)

	// Set_IMPLIES sets the _IMPLIES token.
	Set_IMPLIES(antlr.Token)

	// Set_IMPLIED sets the _IMPLIED token.
	Set_IMPLIED(antlr.Token)

	// Set_IFF sets the _IFF token.
	Set_IFF(antlr.Token)

	// Set_XOR sets the _XOR token.
	Set_XOR(antlr.Token)

	// Set_NOR sets the _NOR token.
	Set_NOR(antlr.Token)

	// Set_NAND sets the _NAND token.
	Set_NAND(antlr.Token)

	// Set_tset172 sets the _tset172 token.
	Set_tset172(antlr.Token)

	// GetConnectives returns the connectives token list.
	GetConnectives() []antlr.Token

	// SetConnectives sets the connectives token list.
	SetConnectives([]antlr.Token)

	// Get_unit returns the _unit rule contexts.
	Get_unit() IUnitContext

	// Set_unit sets the _unit rule contexts.
	Set_unit(IUnitContext)

	// GetOperands returns the operands rule context list.
	GetOperands() []IUnitContext

	// SetOperands sets the operands rule context list.
	SetOperands([]IUnitContext)

	// Getter signatures
	AllUnit() []IUnitContext
	Unit(i int) IUnitContext
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode
	AllOR() []antlr.TerminalNode
	OR(i int) antlr.TerminalNode
	AllIMPLIES() []antlr.TerminalNode
	IMPLIES(i int) antlr.TerminalNode
	AllIMPLIED() []antlr.TerminalNode
	IMPLIED(i int) antlr.TerminalNode
	AllIFF() []antlr.TerminalNode
	IFF(i int) antlr.TerminalNode
	AllXOR() []antlr.TerminalNode
	XOR(i int) antlr.TerminalNode
	AllNOR() []antlr.TerminalNode
	NOR(i int) antlr.TerminalNode
	AllNAND() []antlr.TerminalNode
	NAND(i int) antlr.TerminalNode

	// IsFormulaContext differentiates from other interfaces.
	IsFormulaContext()
}

type FormulaContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	_unit       IUnitContext
	operands    []IUnitContext
	_AND        antlr.Token
	connectives []antlr.Token
	_OR         antlr.Token
	_IMPLIES    antlr.Token
	_IMPLIED    antlr.Token
	_IFF        antlr.Token
	_XOR        antlr.Token
	_NOR        antlr.Token
	_NAND       antlr.Token
	_tset172    antlr.Token
}

func NewEmptyFormulaContext() *FormulaContext {
	var p = new(FormulaContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_formula
	return p
}

func InitEmptyFormulaContext(p *FormulaContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_formula
}

func (*FormulaContext) IsFormulaContext() {}

func NewFormulaContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FormulaContext {
	var p = new(FormulaContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TPTPParserRULE_formula

	return p
}

func (s *FormulaContext) GetParser() antlr.Parser { return s.parser }

func (s *FormulaContext) Get_AND() antlr.Token { return s._AND }

func (s *FormulaContext) Get_OR() antlr.Token { return s._OR }

func (s *FormulaContext) Get_IMPLIES() antlr.Token { return s._IMPLIES }

func (s *FormulaContext) Get_IMPLIED() antlr.Token { return s._IMPLIED }

func (s *FormulaContext) Get_IFF() antlr.Token { return s._IFF }

func (s *FormulaContext) Get_XOR() antlr.Token { return s._XOR }

func (s *FormulaContext) Get_NOR() antlr.Token { return s._NOR }

func (s *FormulaContext) Get_NAND() antlr.Token { return s._NAND }

func (s *FormulaContext) Get_tset172() antlr.Token { return s._tset172 }

func (s *FormulaContext) Set_AND(v antlr.Token) { s._AND = v }

func (s *FormulaContext) Set_OR(v antlr.Token) { s._OR = v }

func (s *FormulaContext) Set_IMPLIES(v antlr.Token) { s._IMPLIES = v }

func (s *FormulaContext) Set_IMPLIED(v antlr.Token) { s._IMPLIED = v }

func (s *FormulaContext) Set_IFF(v antlr.Token) { s._IFF = v }

func (s *FormulaContext) Set_XOR(v antlr.Token) { s._XOR = v }

func (s *FormulaContext) Set_NOR(v antlr.Token) { s._NOR = v }

func (s *FormulaContext) Set_NAND(v antlr.Token) { s._NAND = v }

func (s *FormulaContext) Set_tset172(v antlr.Token) { s._tset172 = v }

func (s *FormulaContext) GetConnectives() []antlr.Token { return s.connectives }

func (s *FormulaContext) SetConnectives(v []antlr.Token) { s.connectives = v }

func (s *FormulaContext) Get_unit() IUnitContext { return s._unit }

func (s *FormulaContext) Set_unit(v IUnitContext) { s._unit = v }

func (s *FormulaContext) GetOperands() []IUnitContext { return s.operands }

func (s *FormulaContext) SetOperands(v []IUnitContext) { s.operands = v }

func (s *FormulaContext) AllUnit() []IUnitContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IUnitContext); ok {
			len++
		}
	}

	tst := make([]IUnitContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IUnitContext); ok {
			tst[i] = t.(IUnitContext)
			i++
		}
	}

	return tst
}

func (s *FormulaContext) Unit(i int) IUnitContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnitContext); ok {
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

	return t.(IUnitContext)
}

func (s *FormulaContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserAND)
}

func (s *FormulaContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserAND, i)
}

func (s *FormulaContext) AllOR() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserOR)
}

func (s *FormulaContext) OR(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserOR, i)
}

func (s *FormulaContext) AllIMPLIES() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserIMPLIES)
}

func (s *FormulaContext) IMPLIES(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserIMPLIES, i)
}

func (s *FormulaContext) AllIMPLIED() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserIMPLIED)
}

func (s *FormulaContext) IMPLIED(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserIMPLIED, i)
}

func (s *FormulaContext) AllIFF() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserIFF)
}

func (s *FormulaContext) IFF(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserIFF, i)
}

func (s *FormulaContext) AllXOR() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserXOR)
}

func (s *FormulaContext) XOR(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserXOR, i)
}

func (s *FormulaContext) AllNOR() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserNOR)
}

func (s *FormulaContext) NOR(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserNOR, i)
}

func (s *FormulaContext) AllNAND() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserNAND)
}

func (s *FormulaContext) NAND(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserNAND, i)
}

func (s *FormulaContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FormulaContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TPTPParser) Formula() (localctx IFormulaContext) {
	localctx = NewFormulaContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, TPTPParserRULE_formula)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(60)

		var _x = p.Unit()

		localctx.(*FormulaContext)._unit = _x
	}
	localctx.(*FormulaContext).operands = append(localctx.(*FormulaContext).operands, localctx.(*FormulaContext)._unit)
	p.SetState(65)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8355840) != 0 {
		{
			p.SetState(61)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*FormulaContext)._tset172 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8355840) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*FormulaContext)._tset172 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*FormulaContext).connectives = append(localctx.(*FormulaContext).connectives, localctx.(*FormulaContext)._tset172)
		{
			p.SetState(62)

			var _x = p.Unit()

			localctx.(*FormulaContext)._unit = _x
		}
		localctx.(*FormulaContext).operands = append(localctx.(*FormulaContext).operands, localctx.(*FormulaContext)._unit)

		p.SetState(67)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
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

// IUnitContext is an interface to support dynamic dispatch.
type IUnitContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetQuantifier returns the quantifier token.
	GetQuantifier() antlr.Token

	// GetRelation returns the relation token.
	GetRelation() antlr.Token

	// SetQuantifier sets the quantifier token.
	SetQuantifier(antlr.Token)

	// SetRelation sets the relation token.
	SetRelation(antlr.Token)

	// GetNegated returns the negated rule contexts.
	GetNegated() IUnitContext

	// GetBound returns the bound rule contexts.
	GetBound() IVariablesContext

	// GetBody returns the body rule contexts.
	GetBody() IUnitContext

	// GetInner returns the inner rule contexts.
	GetInner() IFormulaContext

	// GetLeft returns the left rule contexts.
	GetLeft() ITermContext

	// GetRight returns the right rule contexts.
	GetRight() ITermContext

	// SetNegated sets the negated rule contexts.
	SetNegated(IUnitContext)

	// SetBound sets the bound rule contexts.
	SetBound(IVariablesContext)

	// SetBody sets the body rule contexts.
	SetBody(IUnitContext)

	// SetInner sets the inner rule contexts.
	SetInner(IFormulaContext)

	// SetLeft sets the left rule contexts.
	SetLeft(ITermContext)

	// SetRight sets the right rule contexts.
	SetRight(ITermContext)

	// Getter signatures
	NOT() antlr.TerminalNode
	Unit() IUnitContext
	COLON() antlr.TerminalNode
	Variables() IVariablesContext
	FORALL() antlr.TerminalNode
	EXISTS() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	Formula() IFormulaContext
	AllTerm() []ITermContext
	Term(i int) ITermContext
	EQUAL() antlr.TerminalNode
	UNEQUAL() antlr.TerminalNode

	// IsUnitContext differentiates from other interfaces.
	IsUnitContext()
}

type UnitContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	negated    IUnitContext
	quantifier antlr.Token
	bound      IVariablesContext
	body       IUnitContext
	inner      IFormulaContext
	left       ITermContext
	relation   antlr.Token
	right      ITermContext
}

func NewEmptyUnitContext() *UnitContext {
	var p = new(UnitContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_unit
	return p
}

func InitEmptyUnitContext(p *UnitContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_unit
}

func (*UnitContext) IsUnitContext() {}

func NewUnitContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UnitContext {
	var p = new(UnitContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TPTPParserRULE_unit

	return p
}

func (s *UnitContext) GetParser() antlr.Parser { return s.parser }

func (s *UnitContext) GetQuantifier() antlr.Token { return s.quantifier }

func (s *UnitContext) GetRelation() antlr.Token { return s.relation }

func (s *UnitContext) SetQuantifier(v antlr.Token) { s.quantifier = v }

func (s *UnitContext) SetRelation(v antlr.Token) { s.relation = v }

func (s *UnitContext) GetNegated() IUnitContext { return s.negated }

func (s *UnitContext) GetBound() IVariablesContext { return s.bound }

func (s *UnitContext) GetBody() IUnitContext { return s.body }

func (s *UnitContext) GetInner() IFormulaContext { return s.inner }

func (s *UnitContext) GetLeft() ITermContext { return s.left }

func (s *UnitContext) GetRight() ITermContext { return s.right }

func (s *UnitContext) SetNegated(v IUnitContext) { s.negated = v }

func (s *UnitContext) SetBound(v IVariablesContext) { s.bound = v }

func (s *UnitContext) SetBody(v IUnitContext) { s.body = v }

func (s *UnitContext) SetInner(v IFormulaContext) { s.inner = v }

func (s *UnitContext) SetLeft(v ITermContext) { s.left = v }

func (s *UnitContext) SetRight(v ITermContext) { s.right = v }

func (s *UnitContext) NOT() antlr.TerminalNode {
	return s.GetToken(TPTPParserNOT, 0)
}

func (s *UnitContext) Unit() IUnitContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnitContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUnitContext)
}

func (s *UnitContext) COLON() antlr.TerminalNode {
	return s.GetToken(TPTPParserCOLON, 0)
}

func (s *UnitContext) Variables() IVariablesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariablesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariablesContext)
}

func (s *UnitContext) FORALL() antlr.TerminalNode {
	return s.GetToken(TPTPParserFORALL, 0)
}

func (s *UnitContext) EXISTS() antlr.TerminalNode {
	return s.GetToken(TPTPParserEXISTS, 0)
}

func (s *UnitContext) OPEN() antlr.TerminalNode {
	return s.GetToken(TPTPParserOPEN, 0)
}

func (s *UnitContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(TPTPParserCLOSE, 0)
}

func (s *UnitContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (s *UnitContext) AllTerm() []ITermContext {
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

func (s *UnitContext) Term(i int) ITermContext {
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

func (s *UnitContext) EQUAL() antlr.TerminalNode {
	return s.GetToken(TPTPParserEQUAL, 0)
}

func (s *UnitContext) UNEQUAL() antlr.TerminalNode {
	return s.GetToken(TPTPParserUNEQUAL, 0)
}

func (s *UnitContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnitContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TPTPParser) Unit() (localctx IUnitContext) {
	localctx = NewUnitContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, TPTPParserRULE_unit)
	var _la int

	p.SetState(84)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TPTPParserNOT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(68)
			p.Match(TPTPParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(69)

			var _x = p.Unit()

			localctx.(*UnitContext).negated = _x
		}

	case TPTPParserFORALL, TPTPParserEXISTS:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(70)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*UnitContext).quantifier = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == TPTPParserFORALL || _la == TPTPParserEXISTS) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*UnitContext).quantifier = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(71)

			var _x = p.Variables()

			localctx.(*UnitContext).bound = _x
		}
		{
			p.SetState(72)
			p.Match(TPTPParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(73)

			var _x = p.Unit()

			localctx.(*UnitContext).body = _x
		}

	case TPTPParserOPEN:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(75)
			p.Match(TPTPParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(76)

			var _x = p.Formula()

			localctx.(*UnitContext).inner = _x
		}
		{
			p.SetState(77)
			p.Match(TPTPParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TPTPParserWORD, TPTPParserVARIABLE, TPTPParserDEFINED, TPTPParserNUMBER, TPTPParserQUOTED, TPTPParserDISTINCT:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(79)

			var _x = p.Term()

			localctx.(*UnitContext).left = _x
		}
		p.SetState(82)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == TPTPParserEQUAL || _la == TPTPParserUNEQUAL {
			{
				p.SetState(80)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*UnitContext).relation = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == TPTPParserEQUAL || _la == TPTPParserUNEQUAL) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*UnitContext).relation = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(81)

				var _x = p.Term()

				localctx.(*UnitContext).right = _x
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

// IVariablesContext is an interface to support dynamic dispatch.
type IVariablesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_VARIABLE returns the _VARIABLE token.
	Get_VARIABLE() antlr.Token

	// Set_VARIABLE sets the _VARIABLE token.
	Set_VARIABLE(antlr.Token)

	// GetNames returns the names token list.
	GetNames() []antlr.Token

	// SetNames sets the names token list.
	SetNames([]antlr.Token)

	// Getter signatures
	OPEN_LIST() antlr.TerminalNode
	CLOSE_LIST() antlr.TerminalNode
	AllVARIABLE() []antlr.TerminalNode
	VARIABLE(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsVariablesContext differentiates from other interfaces.
	IsVariablesContext()
}

type VariablesContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_VARIABLE antlr.Token
	names     []antlr.Token
}

func NewEmptyVariablesContext() *VariablesContext {
	var p = new(VariablesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_variables
	return p
}

func InitEmptyVariablesContext(p *VariablesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_variables
}

func (*VariablesContext) IsVariablesContext() {}

func NewVariablesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariablesContext {
	var p = new(VariablesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TPTPParserRULE_variables

	return p
}

func (s *VariablesContext) GetParser() antlr.Parser { return s.parser }

func (s *VariablesContext) Get_VARIABLE() antlr.Token { return s._VARIABLE }

func (s *VariablesContext) Set_VARIABLE(v antlr.Token) { s._VARIABLE = v }

func (s *VariablesContext) GetNames() []antlr.Token { return s.names }

func (s *VariablesContext) SetNames(v []antlr.Token) { s.names = v }

func (s *VariablesContext) OPEN_LIST() antlr.TerminalNode {
	return s.GetToken(TPTPParserOPEN_LIST, 0)
}

func (s *VariablesContext) CLOSE_LIST() antlr.TerminalNode {
	return s.GetToken(TPTPParserCLOSE_LIST, 0)
}

func (s *VariablesContext) AllVARIABLE() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserVARIABLE)
}

func (s *VariablesContext) VARIABLE(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserVARIABLE, i)
}

func (s *VariablesContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserCOMMA)
}

func (s *VariablesContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserCOMMA, i)
}

func (s *VariablesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariablesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TPTPParser) Variables() (localctx IVariablesContext) {
	localctx = NewVariablesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, TPTPParserRULE_variables)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(86)
		p.Match(TPTPParserOPEN_LIST)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(87)

		var _m = p.Match(TPTPParserVARIABLE)

		localctx.(*VariablesContext)._VARIABLE = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	localctx.(*VariablesContext).names = append(localctx.(*VariablesContext).names, localctx.(*VariablesContext)._VARIABLE)
	p.SetState(92)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TPTPParserCOMMA {
		{
			p.SetState(88)
			p.Match(TPTPParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(89)

			var _m = p.Match(TPTPParserVARIABLE)

			localctx.(*VariablesContext)._VARIABLE = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*VariablesContext).names = append(localctx.(*VariablesContext).names, localctx.(*VariablesContext)._VARIABLE)

		p.SetState(94)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(95)
		p.Match(TPTPParserCLOSE_LIST)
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

	// GetHead returns the head token.
	GetHead() antlr.Token

	// SetHead sets the head token.
	SetHead(antlr.Token)

	// Get_term returns the _term rule contexts.
	Get_term() ITermContext

	// Set_term sets the _term rule contexts.
	Set_term(ITermContext)

	// GetArguments returns the arguments rule context list.
	GetArguments() []ITermContext

	// SetArguments sets the arguments rule context list.
	SetArguments([]ITermContext)

	// Getter signatures
	WORD() antlr.TerminalNode
	QUOTED() antlr.TerminalNode
	DEFINED() antlr.TerminalNode
	VARIABLE() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	DISTINCT() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	AllTerm() []ITermContext
	Term(i int) ITermContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsTermContext differentiates from other interfaces.
	IsTermContext()
}

type TermContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	head      antlr.Token
	_term     ITermContext
	arguments []ITermContext
}

func NewEmptyTermContext() *TermContext {
	var p = new(TermContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_term
	return p
}

func InitEmptyTermContext(p *TermContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_term
}

func (*TermContext) IsTermContext() {}

func NewTermContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TermContext {
	var p = new(TermContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TPTPParserRULE_term

	return p
}

func (s *TermContext) GetParser() antlr.Parser { return s.parser }

func (s *TermContext) GetHead() antlr.Token { return s.head }

func (s *TermContext) SetHead(v antlr.Token) { s.head = v }

func (s *TermContext) Get_term() ITermContext { return s._term }

func (s *TermContext) Set_term(v ITermContext) { s._term = v }

func (s *TermContext) GetArguments() []ITermContext { return s.arguments }

func (s *TermContext) SetArguments(v []ITermContext) { s.arguments = v }

func (s *TermContext) WORD() antlr.TerminalNode {
	return s.GetToken(TPTPParserWORD, 0)
}

func (s *TermContext) QUOTED() antlr.TerminalNode {
	return s.GetToken(TPTPParserQUOTED, 0)
}

func (s *TermContext) DEFINED() antlr.TerminalNode {
	return s.GetToken(TPTPParserDEFINED, 0)
}

func (s *TermContext) VARIABLE() antlr.TerminalNode {
	return s.GetToken(TPTPParserVARIABLE, 0)
}

func (s *TermContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(TPTPParserNUMBER, 0)
}

func (s *TermContext) DISTINCT() antlr.TerminalNode {
	return s.GetToken(TPTPParserDISTINCT, 0)
}

func (s *TermContext) OPEN() antlr.TerminalNode {
	return s.GetToken(TPTPParserOPEN, 0)
}

func (s *TermContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(TPTPParserCLOSE, 0)
}

func (s *TermContext) AllTerm() []ITermContext {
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

func (s *TermContext) Term(i int) ITermContext {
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

func (s *TermContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserCOMMA)
}

func (s *TermContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserCOMMA, i)
}

func (s *TermContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TermContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TPTPParser) Term() (localctx ITermContext) {
	localctx = NewTermContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, TPTPParserRULE_term)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(97)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*TermContext).head = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&528482304) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*TermContext).head = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(109)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TPTPParserOPEN {
		{
			p.SetState(98)
			p.Match(TPTPParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(99)

			var _x = p.Term()

			localctx.(*TermContext)._term = _x
		}
		localctx.(*TermContext).arguments = append(localctx.(*TermContext).arguments, localctx.(*TermContext)._term)
		p.SetState(104)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == TPTPParserCOMMA {
			{
				p.SetState(100)
				p.Match(TPTPParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(101)

				var _x = p.Term()

				localctx.(*TermContext)._term = _x
			}
			localctx.(*TermContext).arguments = append(localctx.(*TermContext).arguments, localctx.(*TermContext)._term)

			p.SetState(106)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(107)
			p.Match(TPTPParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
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

// ISubroleContext is an interface to support dynamic dispatch.
type ISubroleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	WORD() antlr.TerminalNode
	QUOTED() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	Annotation() IAnnotationContext
	CLOSE() antlr.TerminalNode

	// IsSubroleContext differentiates from other interfaces.
	IsSubroleContext()
}

type SubroleContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySubroleContext() *SubroleContext {
	var p = new(SubroleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_subrole
	return p
}

func InitEmptySubroleContext(p *SubroleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_subrole
}

func (*SubroleContext) IsSubroleContext() {}

func NewSubroleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SubroleContext {
	var p = new(SubroleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TPTPParserRULE_subrole

	return p
}

func (s *SubroleContext) GetParser() antlr.Parser { return s.parser }

func (s *SubroleContext) WORD() antlr.TerminalNode {
	return s.GetToken(TPTPParserWORD, 0)
}

func (s *SubroleContext) QUOTED() antlr.TerminalNode {
	return s.GetToken(TPTPParserQUOTED, 0)
}

func (s *SubroleContext) OPEN() antlr.TerminalNode {
	return s.GetToken(TPTPParserOPEN, 0)
}

func (s *SubroleContext) Annotation() IAnnotationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAnnotationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAnnotationContext)
}

func (s *SubroleContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(TPTPParserCLOSE, 0)
}

func (s *SubroleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SubroleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TPTPParser) Subrole() (localctx ISubroleContext) {
	localctx = NewSubroleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, TPTPParserRULE_subrole)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(111)
		_la = p.GetTokenStream().LA(1)

		if !(_la == TPTPParserWORD || _la == TPTPParserQUOTED) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(116)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TPTPParserOPEN {
		{
			p.SetState(112)
			p.Match(TPTPParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(113)
			p.Annotation()
		}
		{
			p.SetState(114)
			p.Match(TPTPParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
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

// IAnnotationContext is an interface to support dynamic dispatch.
type IAnnotationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllOPEN() []antlr.TerminalNode
	OPEN(i int) antlr.TerminalNode
	AllAnnotation() []IAnnotationContext
	Annotation(i int) IAnnotationContext
	AllCLOSE() []antlr.TerminalNode
	CLOSE(i int) antlr.TerminalNode
	AllOPEN_LIST() []antlr.TerminalNode
	OPEN_LIST(i int) antlr.TerminalNode
	AllCLOSE_LIST() []antlr.TerminalNode
	CLOSE_LIST(i int) antlr.TerminalNode
	AllSTOP() []antlr.TerminalNode
	STOP(i int) antlr.TerminalNode

	// IsAnnotationContext differentiates from other interfaces.
	IsAnnotationContext()
}

type AnnotationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAnnotationContext() *AnnotationContext {
	var p = new(AnnotationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_annotation
	return p
}

func InitEmptyAnnotationContext(p *AnnotationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TPTPParserRULE_annotation
}

func (*AnnotationContext) IsAnnotationContext() {}

func NewAnnotationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AnnotationContext {
	var p = new(AnnotationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TPTPParserRULE_annotation

	return p
}

func (s *AnnotationContext) GetParser() antlr.Parser { return s.parser }

func (s *AnnotationContext) AllOPEN() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserOPEN)
}

func (s *AnnotationContext) OPEN(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserOPEN, i)
}

func (s *AnnotationContext) AllAnnotation() []IAnnotationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAnnotationContext); ok {
			len++
		}
	}

	tst := make([]IAnnotationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAnnotationContext); ok {
			tst[i] = t.(IAnnotationContext)
			i++
		}
	}

	return tst
}

func (s *AnnotationContext) Annotation(i int) IAnnotationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAnnotationContext); ok {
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

	return t.(IAnnotationContext)
}

func (s *AnnotationContext) AllCLOSE() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserCLOSE)
}

func (s *AnnotationContext) CLOSE(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserCLOSE, i)
}

func (s *AnnotationContext) AllOPEN_LIST() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserOPEN_LIST)
}

func (s *AnnotationContext) OPEN_LIST(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserOPEN_LIST, i)
}

func (s *AnnotationContext) AllCLOSE_LIST() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserCLOSE_LIST)
}

func (s *AnnotationContext) CLOSE_LIST(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserCLOSE_LIST, i)
}

func (s *AnnotationContext) AllSTOP() []antlr.TerminalNode {
	return s.GetTokens(TPTPParserSTOP)
}

func (s *AnnotationContext) STOP(i int) antlr.TerminalNode {
	return s.GetToken(TPTPParserSTOP, i)
}

func (s *AnnotationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AnnotationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TPTPParser) Annotation() (localctx IAnnotationContext) {
	localctx = NewAnnotationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, TPTPParserRULE_annotation)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(129)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&17179869098) != 0 {
		p.SetState(127)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case TPTPParserOPEN:
			{
				p.SetState(118)
				p.Match(TPTPParserOPEN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(119)
				p.Annotation()
			}
			{
				p.SetState(120)
				p.Match(TPTPParserCLOSE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case TPTPParserOPEN_LIST:
			{
				p.SetState(122)
				p.Match(TPTPParserOPEN_LIST)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(123)
				p.Annotation()
			}
			{
				p.SetState(124)
				p.Match(TPTPParserCLOSE_LIST)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case TPTPParserCOMMA, TPTPParserCOLON, TPTPParserMINUS, TPTPParserSTAR, TPTPParserNOT, TPTPParserFORALL, TPTPParserEXISTS, TPTPParserEQUAL, TPTPParserUNEQUAL, TPTPParserAND, TPTPParserOR, TPTPParserIMPLIES, TPTPParserIMPLIED, TPTPParserIFF, TPTPParserXOR, TPTPParserNOR, TPTPParserNAND, TPTPParserWORD, TPTPParserVARIABLE, TPTPParserDEFINED, TPTPParserNUMBER, TPTPParserQUOTED, TPTPParserDISTINCT, TPTPParserSPACE, TPTPParserCOMMENT, TPTPParserUNCLOSED_QUOTE, TPTPParserUNCLOSED_COMMENT, TPTPParserOTHER:
			{
				p.SetState(126)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&94) != 0) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(131)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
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
