// Code generated from Rules.g4 by ANTLR 4.13.1. DO NOT EDIT.

package grammar // Rules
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

type RulesParser struct {
	*antlr.BaseParser
}

var RulesParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func rulesParserInit() {
	staticData := &RulesParserStaticData
	staticData.LiteralNames = []string{
		"", "'('", "')'", "'['", "']'", "','", "'|'", "'.'", "':-'", "'?-'",
		"'::'", "':='", "'==>'", "'=\\=>'", "", "", "", "", "", "", "", "'/*'",
	}
	staticData.SymbolicNames = []string{
		"", "OPEN", "CLOSE", "OPEN_LIST", "CLOSE_LIST", "COMMA", "BAR", "END",
		"NECK", "ASK", "APPLY", "DEFINES", "GIVES", "GIVES_NOT", "INTEGER",
		"REAL", "WORD", "SYMBOL", "QUOTED", "STRING", "SPACE", "UNCLOSED_COMMENT",
		"UNCLOSED_QUOTE", "INVALID", "AT", "SIMPLIFIES", "WITHIN", "PIPE",
	}
	staticData.RuleNames = []string{
		"statement", "query", "hedge", "body", "literal", "pattern", "acdStatement",
		"acdGoal", "list", "term", "piece",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 27, 132, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 3, 0, 28, 8, 0, 3, 0, 30, 8, 0, 1, 0,
		1, 0, 1, 1, 3, 1, 35, 8, 1, 1, 1, 1, 1, 3, 1, 39, 8, 1, 1, 1, 1, 1, 1,
		2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 5, 3, 49, 8, 3, 10, 3, 12, 3, 52, 9, 3,
		1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 3, 4, 62, 8, 4, 1, 5, 1,
		5, 1, 5, 5, 5, 67, 8, 5, 10, 5, 12, 5, 70, 9, 5, 1, 6, 1, 6, 1, 6, 1, 6,
		1, 6, 3, 6, 77, 8, 6, 1, 6, 1, 6, 3, 6, 81, 8, 6, 1, 6, 1, 6, 1, 6, 1,
		6, 3, 6, 87, 8, 6, 3, 6, 89, 8, 6, 1, 6, 1, 6, 1, 7, 3, 7, 94, 8, 7, 1,
		7, 1, 7, 3, 7, 98, 8, 7, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 5, 8, 105, 8, 8,
		10, 8, 12, 8, 108, 9, 8, 1, 9, 4, 9, 111, 8, 9, 11, 9, 12, 9, 112, 1, 10,
		1, 10, 1, 10, 3, 10, 118, 8, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 3,
		10, 125, 8, 10, 3, 10, 127, 8, 10, 1, 10, 3, 10, 130, 8, 10, 1, 10, 0,
		0, 11, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 0, 3, 1, 0, 12, 13, 2, 0,
		12, 12, 25, 25, 1, 0, 14, 19, 141, 0, 29, 1, 0, 0, 0, 2, 34, 1, 0, 0, 0,
		4, 42, 1, 0, 0, 0, 6, 45, 1, 0, 0, 0, 8, 53, 1, 0, 0, 0, 10, 63, 1, 0,
		0, 0, 12, 88, 1, 0, 0, 0, 14, 93, 1, 0, 0, 0, 16, 101, 1, 0, 0, 0, 18,
		110, 1, 0, 0, 0, 20, 129, 1, 0, 0, 0, 22, 23, 5, 8, 0, 0, 23, 30, 3, 18,
		9, 0, 24, 27, 3, 8, 4, 0, 25, 26, 5, 8, 0, 0, 26, 28, 3, 6, 3, 0, 27, 25,
		1, 0, 0, 0, 27, 28, 1, 0, 0, 0, 28, 30, 1, 0, 0, 0, 29, 22, 1, 0, 0, 0,
		29, 24, 1, 0, 0, 0, 30, 31, 1, 0, 0, 0, 31, 32, 5, 7, 0, 0, 32, 1, 1, 0,
		0, 0, 33, 35, 5, 9, 0, 0, 34, 33, 1, 0, 0, 0, 34, 35, 1, 0, 0, 0, 35, 36,
		1, 0, 0, 0, 36, 38, 3, 6, 3, 0, 37, 39, 5, 7, 0, 0, 38, 37, 1, 0, 0, 0,
		38, 39, 1, 0, 0, 0, 39, 40, 1, 0, 0, 0, 40, 41, 5, 0, 0, 1, 41, 3, 1, 0,
		0, 0, 42, 43, 3, 16, 8, 0, 43, 44, 5, 0, 0, 1, 44, 5, 1, 0, 0, 0, 45, 50,
		3, 8, 4, 0, 46, 47, 5, 5, 0, 0, 47, 49, 3, 8, 4, 0, 48, 46, 1, 0, 0, 0,
		49, 52, 1, 0, 0, 0, 50, 48, 1, 0, 0, 0, 50, 51, 1, 0, 0, 0, 51, 7, 1, 0,
		0, 0, 52, 50, 1, 0, 0, 0, 53, 61, 3, 18, 9, 0, 54, 55, 5, 10, 0, 0, 55,
		56, 3, 10, 5, 0, 56, 57, 7, 0, 0, 0, 57, 58, 3, 10, 5, 0, 58, 62, 1, 0,
		0, 0, 59, 60, 5, 11, 0, 0, 60, 62, 3, 18, 9, 0, 61, 54, 1, 0, 0, 0, 61,
		59, 1, 0, 0, 0, 61, 62, 1, 0, 0, 0, 62, 9, 1, 0, 0, 0, 63, 68, 3, 18, 9,
		0, 64, 65, 5, 6, 0, 0, 65, 67, 3, 18, 9, 0, 66, 64, 1, 0, 0, 0, 67, 70,
		1, 0, 0, 0, 68, 66, 1, 0, 0, 0, 68, 69, 1, 0, 0, 0, 69, 11, 1, 0, 0, 0,
		70, 68, 1, 0, 0, 0, 71, 72, 5, 8, 0, 0, 72, 89, 3, 18, 9, 0, 73, 76, 3,
		18, 9, 0, 74, 75, 5, 24, 0, 0, 75, 77, 3, 18, 9, 0, 76, 74, 1, 0, 0, 0,
		76, 77, 1, 0, 0, 0, 77, 80, 1, 0, 0, 0, 78, 79, 5, 26, 0, 0, 79, 81, 3,
		18, 9, 0, 80, 78, 1, 0, 0, 0, 80, 81, 1, 0, 0, 0, 81, 82, 1, 0, 0, 0, 82,
		83, 7, 1, 0, 0, 83, 86, 3, 18, 9, 0, 84, 85, 5, 27, 0, 0, 85, 87, 3, 18,
		9, 0, 86, 84, 1, 0, 0, 0, 86, 87, 1, 0, 0, 0, 87, 89, 1, 0, 0, 0, 88, 71,
		1, 0, 0, 0, 88, 73, 1, 0, 0, 0, 89, 90, 1, 0, 0, 0, 90, 91, 5, 7, 0, 0,
		91, 13, 1, 0, 0, 0, 92, 94, 5, 9, 0, 0, 93, 92, 1, 0, 0, 0, 93, 94, 1,
		0, 0, 0, 94, 95, 1, 0, 0, 0, 95, 97, 3, 18, 9, 0, 96, 98, 5, 7, 0, 0, 97,
		96, 1, 0, 0, 0, 97, 98, 1, 0, 0, 0, 98, 99, 1, 0, 0, 0, 99, 100, 5, 0,
		0, 1, 100, 15, 1, 0, 0, 0, 101, 106, 3, 18, 9, 0, 102, 103, 5, 5, 0, 0,
		103, 105, 3, 18, 9, 0, 104, 102, 1, 0, 0, 0, 105, 108, 1, 0, 0, 0, 106,
		104, 1, 0, 0, 0, 106, 107, 1, 0, 0, 0, 107, 17, 1, 0, 0, 0, 108, 106, 1,
		0, 0, 0, 109, 111, 3, 20, 10, 0, 110, 109, 1, 0, 0, 0, 111, 112, 1, 0,
		0, 0, 112, 110, 1, 0, 0, 0, 112, 113, 1, 0, 0, 0, 113, 19, 1, 0, 0, 0,
		114, 130, 7, 2, 0, 0, 115, 117, 5, 1, 0, 0, 116, 118, 3, 16, 8, 0, 117,
		116, 1, 0, 0, 0, 117, 118, 1, 0, 0, 0, 118, 119, 1, 0, 0, 0, 119, 130,
		5, 2, 0, 0, 120, 126, 5, 3, 0, 0, 121, 124, 3, 16, 8, 0, 122, 123, 5, 27,
		0, 0, 123, 125, 3, 18, 9, 0, 124, 122, 1, 0, 0, 0, 124, 125, 1, 0, 0, 0,
		125, 127, 1, 0, 0, 0, 126, 121, 1, 0, 0, 0, 126, 127, 1, 0, 0, 0, 127,
		128, 1, 0, 0, 0, 128, 130, 5, 4, 0, 0, 129, 114, 1, 0, 0, 0, 129, 115,
		1, 0, 0, 0, 129, 120, 1, 0, 0, 0, 130, 21, 1, 0, 0, 0, 19, 27, 29, 34,
		38, 50, 61, 68, 76, 80, 86, 88, 93, 97, 106, 112, 117, 124, 126, 129,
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

// RulesParserInit initializes any static state used to implement RulesParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewRulesParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func RulesParserInit() {
	staticData := &RulesParserStaticData
	staticData.once.Do(rulesParserInit)
}

// NewRulesParser produces a new parser instance for the optional input antlr.TokenStream.
func NewRulesParser(input antlr.TokenStream) *RulesParser {
	RulesParserInit()
	this := new(RulesParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &RulesParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Rules.g4"

	return this
}

// RulesParser tokens.
const (
	RulesParserEOF              = antlr.TokenEOF
	RulesParserOPEN             = 1
	RulesParserCLOSE            = 2
	RulesParserOPEN_LIST        = 3
	RulesParserCLOSE_LIST       = 4
	RulesParserCOMMA            = 5
	RulesParserBAR              = 6
	RulesParserEND              = 7
	RulesParserNECK             = 8
	RulesParserASK              = 9
	RulesParserAPPLY            = 10
	RulesParserDEFINES          = 11
	RulesParserGIVES            = 12
	RulesParserGIVES_NOT        = 13
	RulesParserINTEGER          = 14
	RulesParserREAL             = 15
	RulesParserWORD             = 16
	RulesParserSYMBOL           = 17
	RulesParserQUOTED           = 18
	RulesParserSTRING           = 19
	RulesParserSPACE            = 20
	RulesParserUNCLOSED_COMMENT = 21
	RulesParserUNCLOSED_QUOTE   = 22
	RulesParserINVALID          = 23
	RulesParserAT               = 24
	RulesParserSIMPLIFIES       = 25
	RulesParserWITHIN           = 26
	RulesParserPIPE             = 27
)

// RulesParser rules.
const (
	RulesParserRULE_statement    = 0
	RulesParserRULE_query        = 1
	RulesParserRULE_hedge        = 2
	RulesParserRULE_body         = 3
	RulesParserRULE_literal      = 4
	RulesParserRULE_pattern      = 5
	RulesParserRULE_acdStatement = 6
	RulesParserRULE_acdGoal      = 7
	RulesParserRULE_list         = 8
	RulesParserRULE_term         = 9
	RulesParserRULE_piece        = 10
)

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetDirective returns the directive rule contexts.
	GetDirective() ITermContext

	// GetHead returns the head rule contexts.
	GetHead() ILiteralContext

	// GetConditions returns the conditions rule contexts.
	GetConditions() IBodyContext

	// SetDirective sets the directive rule contexts.
	SetDirective(ITermContext)

	// SetHead sets the head rule contexts.
	SetHead(ILiteralContext)

	// SetConditions sets the conditions rule contexts.
	SetConditions(IBodyContext)

	// Getter signatures
	END() antlr.TerminalNode
	NECK() antlr.TerminalNode
	Term() ITermContext
	Literal() ILiteralContext
	Body() IBodyContext

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	directive  ITermContext
	head       ILiteralContext
	conditions IBodyContext
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RulesParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) GetDirective() ITermContext { return s.directive }

func (s *StatementContext) GetHead() ILiteralContext { return s.head }

func (s *StatementContext) GetConditions() IBodyContext { return s.conditions }

func (s *StatementContext) SetDirective(v ITermContext) { s.directive = v }

func (s *StatementContext) SetHead(v ILiteralContext) { s.head = v }

func (s *StatementContext) SetConditions(v IBodyContext) { s.conditions = v }

func (s *StatementContext) END() antlr.TerminalNode {
	return s.GetToken(RulesParserEND, 0)
}

func (s *StatementContext) NECK() antlr.TerminalNode {
	return s.GetToken(RulesParserNECK, 0)
}

func (s *StatementContext) Term() ITermContext {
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

func (s *StatementContext) Literal() ILiteralContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILiteralContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILiteralContext)
}

func (s *StatementContext) Body() IBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *RulesParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, RulesParserRULE_statement)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(29)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case RulesParserNECK:
		{
			p.SetState(22)
			p.Match(RulesParserNECK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(23)

			var _x = p.Term()

			localctx.(*StatementContext).directive = _x
		}

	case RulesParserOPEN, RulesParserOPEN_LIST, RulesParserINTEGER, RulesParserREAL, RulesParserWORD, RulesParserSYMBOL, RulesParserQUOTED, RulesParserSTRING:
		{
			p.SetState(24)

			var _x = p.Literal()

			localctx.(*StatementContext).head = _x
		}
		p.SetState(27)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == RulesParserNECK {
			{
				p.SetState(25)
				p.Match(RulesParserNECK)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(26)

				var _x = p.Body()

				localctx.(*StatementContext).conditions = _x
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(31)
		p.Match(RulesParserEND)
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

// IQueryContext is an interface to support dynamic dispatch.
type IQueryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetConditions returns the conditions rule contexts.
	GetConditions() IBodyContext

	// SetConditions sets the conditions rule contexts.
	SetConditions(IBodyContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	Body() IBodyContext
	ASK() antlr.TerminalNode
	END() antlr.TerminalNode

	// IsQueryContext differentiates from other interfaces.
	IsQueryContext()
}

type QueryContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	conditions IBodyContext
}

func NewEmptyQueryContext() *QueryContext {
	var p = new(QueryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_query
	return p
}

func InitEmptyQueryContext(p *QueryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_query
}

func (*QueryContext) IsQueryContext() {}

func NewQueryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *QueryContext {
	var p = new(QueryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RulesParserRULE_query

	return p
}

func (s *QueryContext) GetParser() antlr.Parser { return s.parser }

func (s *QueryContext) GetConditions() IBodyContext { return s.conditions }

func (s *QueryContext) SetConditions(v IBodyContext) { s.conditions = v }

func (s *QueryContext) EOF() antlr.TerminalNode {
	return s.GetToken(RulesParserEOF, 0)
}

func (s *QueryContext) Body() IBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *QueryContext) ASK() antlr.TerminalNode {
	return s.GetToken(RulesParserASK, 0)
}

func (s *QueryContext) END() antlr.TerminalNode {
	return s.GetToken(RulesParserEND, 0)
}

func (s *QueryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QueryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *RulesParser) Query() (localctx IQueryContext) {
	localctx = NewQueryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, RulesParserRULE_query)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(34)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == RulesParserASK {
		{
			p.SetState(33)
			p.Match(RulesParserASK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(36)

		var _x = p.Body()

		localctx.(*QueryContext).conditions = _x
	}
	p.SetState(38)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == RulesParserEND {
		{
			p.SetState(37)
			p.Match(RulesParserEND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(40)
		p.Match(RulesParserEOF)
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

// IHedgeContext is an interface to support dynamic dispatch.
type IHedgeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetElements returns the elements rule contexts.
	GetElements() IListContext

	// SetElements sets the elements rule contexts.
	SetElements(IListContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	List() IListContext

	// IsHedgeContext differentiates from other interfaces.
	IsHedgeContext()
}

type HedgeContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	elements IListContext
}

func NewEmptyHedgeContext() *HedgeContext {
	var p = new(HedgeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_hedge
	return p
}

func InitEmptyHedgeContext(p *HedgeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_hedge
}

func (*HedgeContext) IsHedgeContext() {}

func NewHedgeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *HedgeContext {
	var p = new(HedgeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RulesParserRULE_hedge

	return p
}

func (s *HedgeContext) GetParser() antlr.Parser { return s.parser }

func (s *HedgeContext) GetElements() IListContext { return s.elements }

func (s *HedgeContext) SetElements(v IListContext) { s.elements = v }

func (s *HedgeContext) EOF() antlr.TerminalNode {
	return s.GetToken(RulesParserEOF, 0)
}

func (s *HedgeContext) List() IListContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IListContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IListContext)
}

func (s *HedgeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *HedgeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *RulesParser) Hedge() (localctx IHedgeContext) {
	localctx = NewHedgeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, RulesParserRULE_hedge)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(42)

		var _x = p.List()

		localctx.(*HedgeContext).elements = _x
	}
	{
		p.SetState(43)
		p.Match(RulesParserEOF)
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

// IBodyContext is an interface to support dynamic dispatch.
type IBodyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_literal returns the _literal rule contexts.
	Get_literal() ILiteralContext

	// Set_literal sets the _literal rule contexts.
	Set_literal(ILiteralContext)

	// GetLiterals returns the literals rule context list.
	GetLiterals() []ILiteralContext

	// SetLiterals sets the literals rule context list.
	SetLiterals([]ILiteralContext)

	// Getter signatures
	AllLiteral() []ILiteralContext
	Literal(i int) ILiteralContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsBodyContext differentiates from other interfaces.
	IsBodyContext()
}

type BodyContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	_literal ILiteralContext
	literals []ILiteralContext
}

func NewEmptyBodyContext() *BodyContext {
	var p = new(BodyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_body
	return p
}

func InitEmptyBodyContext(p *BodyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_body
}

func (*BodyContext) IsBodyContext() {}

func NewBodyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BodyContext {
	var p = new(BodyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RulesParserRULE_body

	return p
}

func (s *BodyContext) GetParser() antlr.Parser { return s.parser }

func (s *BodyContext) Get_literal() ILiteralContext { return s._literal }

func (s *BodyContext) Set_literal(v ILiteralContext) { s._literal = v }

func (s *BodyContext) GetLiterals() []ILiteralContext { return s.literals }

func (s *BodyContext) SetLiterals(v []ILiteralContext) { s.literals = v }

func (s *BodyContext) AllLiteral() []ILiteralContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILiteralContext); ok {
			len++
		}
	}

	tst := make([]ILiteralContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILiteralContext); ok {
			tst[i] = t.(ILiteralContext)
			i++
		}
	}

	return tst
}

func (s *BodyContext) Literal(i int) ILiteralContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILiteralContext); ok {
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

	return t.(ILiteralContext)
}

func (s *BodyContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(RulesParserCOMMA)
}

func (s *BodyContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(RulesParserCOMMA, i)
}

func (s *BodyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BodyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *RulesParser) Body() (localctx IBodyContext) {
	localctx = NewBodyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, RulesParserRULE_body)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(45)

		var _x = p.Literal()

		localctx.(*BodyContext)._literal = _x
	}
	localctx.(*BodyContext).literals = append(localctx.(*BodyContext).literals, localctx.(*BodyContext)._literal)
	p.SetState(50)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == RulesParserCOMMA {
		{
			p.SetState(46)
			p.Match(RulesParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(47)

			var _x = p.Literal()

			localctx.(*BodyContext)._literal = _x
		}
		localctx.(*BodyContext).literals = append(localctx.(*BodyContext).literals, localctx.(*BodyContext)._literal)

		p.SetState(52)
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

// ILiteralContext is an interface to support dynamic dispatch.
type ILiteralContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetArrow returns the arrow token.
	GetArrow() antlr.Token

	// SetArrow sets the arrow token.
	SetArrow(antlr.Token)

	// GetLeft returns the left rule contexts.
	GetLeft() ITermContext

	// GetInput returns the input rule contexts.
	GetInput() IPatternContext

	// GetOutput returns the output rule contexts.
	GetOutput() IPatternContext

	// GetDefinition returns the definition rule contexts.
	GetDefinition() ITermContext

	// SetLeft sets the left rule contexts.
	SetLeft(ITermContext)

	// SetInput sets the input rule contexts.
	SetInput(IPatternContext)

	// SetOutput sets the output rule contexts.
	SetOutput(IPatternContext)

	// SetDefinition sets the definition rule contexts.
	SetDefinition(ITermContext)

	// Getter signatures
	AllTerm() []ITermContext
	Term(i int) ITermContext
	APPLY() antlr.TerminalNode
	DEFINES() antlr.TerminalNode
	AllPattern() []IPatternContext
	Pattern(i int) IPatternContext
	GIVES() antlr.TerminalNode
	GIVES_NOT() antlr.TerminalNode

	// IsLiteralContext differentiates from other interfaces.
	IsLiteralContext()
}

type LiteralContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	left       ITermContext
	input      IPatternContext
	arrow      antlr.Token
	output     IPatternContext
	definition ITermContext
}

func NewEmptyLiteralContext() *LiteralContext {
	var p = new(LiteralContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_literal
	return p
}

func InitEmptyLiteralContext(p *LiteralContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_literal
}

func (*LiteralContext) IsLiteralContext() {}

func NewLiteralContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LiteralContext {
	var p = new(LiteralContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RulesParserRULE_literal

	return p
}

func (s *LiteralContext) GetParser() antlr.Parser { return s.parser }

func (s *LiteralContext) GetArrow() antlr.Token { return s.arrow }

func (s *LiteralContext) SetArrow(v antlr.Token) { s.arrow = v }

func (s *LiteralContext) GetLeft() ITermContext { return s.left }

func (s *LiteralContext) GetInput() IPatternContext { return s.input }

func (s *LiteralContext) GetOutput() IPatternContext { return s.output }

func (s *LiteralContext) GetDefinition() ITermContext { return s.definition }

func (s *LiteralContext) SetLeft(v ITermContext) { s.left = v }

func (s *LiteralContext) SetInput(v IPatternContext) { s.input = v }

func (s *LiteralContext) SetOutput(v IPatternContext) { s.output = v }

func (s *LiteralContext) SetDefinition(v ITermContext) { s.definition = v }

func (s *LiteralContext) AllTerm() []ITermContext {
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

func (s *LiteralContext) Term(i int) ITermContext {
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

func (s *LiteralContext) APPLY() antlr.TerminalNode {
	return s.GetToken(RulesParserAPPLY, 0)
}

func (s *LiteralContext) DEFINES() antlr.TerminalNode {
	return s.GetToken(RulesParserDEFINES, 0)
}

func (s *LiteralContext) AllPattern() []IPatternContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternContext); ok {
			len++
		}
	}

	tst := make([]IPatternContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternContext); ok {
			tst[i] = t.(IPatternContext)
			i++
		}
	}

	return tst
}

func (s *LiteralContext) Pattern(i int) IPatternContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternContext); ok {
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

	return t.(IPatternContext)
}

func (s *LiteralContext) GIVES() antlr.TerminalNode {
	return s.GetToken(RulesParserGIVES, 0)
}

func (s *LiteralContext) GIVES_NOT() antlr.TerminalNode {
	return s.GetToken(RulesParserGIVES_NOT, 0)
}

func (s *LiteralContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LiteralContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *RulesParser) Literal() (localctx ILiteralContext) {
	localctx = NewLiteralContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, RulesParserRULE_literal)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(53)

		var _x = p.Term()

		localctx.(*LiteralContext).left = _x
	}
	p.SetState(61)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case RulesParserAPPLY:
		{
			p.SetState(54)
			p.Match(RulesParserAPPLY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(55)

			var _x = p.Pattern()

			localctx.(*LiteralContext).input = _x
		}
		{
			p.SetState(56)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*LiteralContext).arrow = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == RulesParserGIVES || _la == RulesParserGIVES_NOT) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*LiteralContext).arrow = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(57)

			var _x = p.Pattern()

			localctx.(*LiteralContext).output = _x
		}

	case RulesParserDEFINES:
		{
			p.SetState(59)
			p.Match(RulesParserDEFINES)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(60)

			var _x = p.Term()

			localctx.(*LiteralContext).definition = _x
		}

	case RulesParserEOF, RulesParserCOMMA, RulesParserEND, RulesParserNECK:

	default:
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

// IPatternContext is an interface to support dynamic dispatch.
type IPatternContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_term returns the _term rule contexts.
	Get_term() ITermContext

	// Set_term sets the _term rule contexts.
	Set_term(ITermContext)

	// GetAlternatives returns the alternatives rule context list.
	GetAlternatives() []ITermContext

	// SetAlternatives sets the alternatives rule context list.
	SetAlternatives([]ITermContext)

	// Getter signatures
	AllTerm() []ITermContext
	Term(i int) ITermContext
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode

	// IsPatternContext differentiates from other interfaces.
	IsPatternContext()
}

type PatternContext struct {
	antlr.BaseParserRuleContext
	parser       antlr.Parser
	_term        ITermContext
	alternatives []ITermContext
}

func NewEmptyPatternContext() *PatternContext {
	var p = new(PatternContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_pattern
	return p
}

func InitEmptyPatternContext(p *PatternContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_pattern
}

func (*PatternContext) IsPatternContext() {}

func NewPatternContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternContext {
	var p = new(PatternContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RulesParserRULE_pattern

	return p
}

func (s *PatternContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternContext) Get_term() ITermContext { return s._term }

func (s *PatternContext) Set_term(v ITermContext) { s._term = v }

func (s *PatternContext) GetAlternatives() []ITermContext { return s.alternatives }

func (s *PatternContext) SetAlternatives(v []ITermContext) { s.alternatives = v }

func (s *PatternContext) AllTerm() []ITermContext {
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

func (s *PatternContext) Term(i int) ITermContext {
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

func (s *PatternContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(RulesParserBAR)
}

func (s *PatternContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(RulesParserBAR, i)
}

func (s *PatternContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *RulesParser) Pattern() (localctx IPatternContext) {
	localctx = NewPatternContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, RulesParserRULE_pattern)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(63)

		var _x = p.Term()

		localctx.(*PatternContext)._term = _x
	}
	localctx.(*PatternContext).alternatives = append(localctx.(*PatternContext).alternatives, localctx.(*PatternContext)._term)
	p.SetState(68)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == RulesParserBAR {
		{
			p.SetState(64)
			p.Match(RulesParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(65)

			var _x = p.Term()

			localctx.(*PatternContext)._term = _x
		}
		localctx.(*PatternContext).alternatives = append(localctx.(*PatternContext).alternatives, localctx.(*PatternContext)._term)

		p.SetState(70)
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

// IAcdStatementContext is an interface to support dynamic dispatch.
type IAcdStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetWithin returns the within token.
	GetWithin() antlr.Token

	// GetArrow returns the arrow token.
	GetArrow() antlr.Token

	// SetWithin sets the within token.
	SetWithin(antlr.Token)

	// SetArrow sets the arrow token.
	SetArrow(antlr.Token)

	// GetDirective returns the directive rule contexts.
	GetDirective() ITermContext

	// GetFirst returns the first rule contexts.
	GetFirst() ITermContext

	// GetNamed returns the named rule contexts.
	GetNamed() ITermContext

	// GetHead returns the head rule contexts.
	GetHead() ITermContext

	// GetRight returns the right rule contexts.
	GetRight() ITermContext

	// GetGuarded returns the guarded rule contexts.
	GetGuarded() ITermContext

	// SetDirective sets the directive rule contexts.
	SetDirective(ITermContext)

	// SetFirst sets the first rule contexts.
	SetFirst(ITermContext)

	// SetNamed sets the named rule contexts.
	SetNamed(ITermContext)

	// SetHead sets the head rule contexts.
	SetHead(ITermContext)

	// SetRight sets the right rule contexts.
	SetRight(ITermContext)

	// SetGuarded sets the guarded rule contexts.
	SetGuarded(ITermContext)

	// Getter signatures
	END() antlr.TerminalNode
	NECK() antlr.TerminalNode
	AllTerm() []ITermContext
	Term(i int) ITermContext
	SIMPLIFIES() antlr.TerminalNode
	GIVES() antlr.TerminalNode
	AT() antlr.TerminalNode
	PIPE() antlr.TerminalNode
	WITHIN() antlr.TerminalNode

	// IsAcdStatementContext differentiates from other interfaces.
	IsAcdStatementContext()
}

type AcdStatementContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	directive ITermContext
	first     ITermContext
	named     ITermContext
	within    antlr.Token
	head      ITermContext
	arrow     antlr.Token
	right     ITermContext
	guarded   ITermContext
}

func NewEmptyAcdStatementContext() *AcdStatementContext {
	var p = new(AcdStatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_acdStatement
	return p
}

func InitEmptyAcdStatementContext(p *AcdStatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_acdStatement
}

func (*AcdStatementContext) IsAcdStatementContext() {}

func NewAcdStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AcdStatementContext {
	var p = new(AcdStatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RulesParserRULE_acdStatement

	return p
}

func (s *AcdStatementContext) GetParser() antlr.Parser { return s.parser }

func (s *AcdStatementContext) GetWithin() antlr.Token { return s.within }

func (s *AcdStatementContext) GetArrow() antlr.Token { return s.arrow }

func (s *AcdStatementContext) SetWithin(v antlr.Token) { s.within = v }

func (s *AcdStatementContext) SetArrow(v antlr.Token) { s.arrow = v }

func (s *AcdStatementContext) GetDirective() ITermContext { return s.directive }

func (s *AcdStatementContext) GetFirst() ITermContext { return s.first }

func (s *AcdStatementContext) GetNamed() ITermContext { return s.named }

func (s *AcdStatementContext) GetHead() ITermContext { return s.head }

func (s *AcdStatementContext) GetRight() ITermContext { return s.right }

func (s *AcdStatementContext) GetGuarded() ITermContext { return s.guarded }

func (s *AcdStatementContext) SetDirective(v ITermContext) { s.directive = v }

func (s *AcdStatementContext) SetFirst(v ITermContext) { s.first = v }

func (s *AcdStatementContext) SetNamed(v ITermContext) { s.named = v }

func (s *AcdStatementContext) SetHead(v ITermContext) { s.head = v }

func (s *AcdStatementContext) SetRight(v ITermContext) { s.right = v }

func (s *AcdStatementContext) SetGuarded(v ITermContext) { s.guarded = v }

func (s *AcdStatementContext) END() antlr.TerminalNode {
	return s.GetToken(RulesParserEND, 0)
}

func (s *AcdStatementContext) NECK() antlr.TerminalNode {
	return s.GetToken(RulesParserNECK, 0)
}

func (s *AcdStatementContext) AllTerm() []ITermContext {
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

func (s *AcdStatementContext) Term(i int) ITermContext {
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

func (s *AcdStatementContext) SIMPLIFIES() antlr.TerminalNode {
	return s.GetToken(RulesParserSIMPLIFIES, 0)
}

func (s *AcdStatementContext) GIVES() antlr.TerminalNode {
	return s.GetToken(RulesParserGIVES, 0)
}

func (s *AcdStatementContext) AT() antlr.TerminalNode {
	return s.GetToken(RulesParserAT, 0)
}

func (s *AcdStatementContext) PIPE() antlr.TerminalNode {
	return s.GetToken(RulesParserPIPE, 0)
}

func (s *AcdStatementContext) WITHIN() antlr.TerminalNode {
	return s.GetToken(RulesParserWITHIN, 0)
}

func (s *AcdStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AcdStatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *RulesParser) AcdStatement() (localctx IAcdStatementContext) {
	localctx = NewAcdStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, RulesParserRULE_acdStatement)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(88)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case RulesParserNECK:
		{
			p.SetState(71)
			p.Match(RulesParserNECK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(72)

			var _x = p.Term()

			localctx.(*AcdStatementContext).directive = _x
		}

	case RulesParserOPEN, RulesParserOPEN_LIST, RulesParserINTEGER, RulesParserREAL, RulesParserWORD, RulesParserSYMBOL, RulesParserQUOTED, RulesParserSTRING:
		{
			p.SetState(73)

			var _x = p.Term()

			localctx.(*AcdStatementContext).first = _x
		}
		p.SetState(76)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == RulesParserAT {
			{
				p.SetState(74)
				p.Match(RulesParserAT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(75)

				var _x = p.Term()

				localctx.(*AcdStatementContext).named = _x
			}

		}
		p.SetState(80)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == RulesParserWITHIN {
			{
				p.SetState(78)

				var _m = p.Match(RulesParserWITHIN)

				localctx.(*AcdStatementContext).within = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(79)

				var _x = p.Term()

				localctx.(*AcdStatementContext).head = _x
			}

		}
		{
			p.SetState(82)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*AcdStatementContext).arrow = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == RulesParserGIVES || _la == RulesParserSIMPLIFIES) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*AcdStatementContext).arrow = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(83)

			var _x = p.Term()

			localctx.(*AcdStatementContext).right = _x
		}
		p.SetState(86)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == RulesParserPIPE {
			{
				p.SetState(84)
				p.Match(RulesParserPIPE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(85)

				var _x = p.Term()

				localctx.(*AcdStatementContext).guarded = _x
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(90)
		p.Match(RulesParserEND)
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

// IAcdGoalContext is an interface to support dynamic dispatch.
type IAcdGoalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetGoal returns the goal rule contexts.
	GetGoal() ITermContext

	// SetGoal sets the goal rule contexts.
	SetGoal(ITermContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	Term() ITermContext
	ASK() antlr.TerminalNode
	END() antlr.TerminalNode

	// IsAcdGoalContext differentiates from other interfaces.
	IsAcdGoalContext()
}

type AcdGoalContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	goal   ITermContext
}

func NewEmptyAcdGoalContext() *AcdGoalContext {
	var p = new(AcdGoalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_acdGoal
	return p
}

func InitEmptyAcdGoalContext(p *AcdGoalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_acdGoal
}

func (*AcdGoalContext) IsAcdGoalContext() {}

func NewAcdGoalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AcdGoalContext {
	var p = new(AcdGoalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RulesParserRULE_acdGoal

	return p
}

func (s *AcdGoalContext) GetParser() antlr.Parser { return s.parser }

func (s *AcdGoalContext) GetGoal() ITermContext { return s.goal }

func (s *AcdGoalContext) SetGoal(v ITermContext) { s.goal = v }

func (s *AcdGoalContext) EOF() antlr.TerminalNode {
	return s.GetToken(RulesParserEOF, 0)
}

func (s *AcdGoalContext) Term() ITermContext {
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

func (s *AcdGoalContext) ASK() antlr.TerminalNode {
	return s.GetToken(RulesParserASK, 0)
}

func (s *AcdGoalContext) END() antlr.TerminalNode {
	return s.GetToken(RulesParserEND, 0)
}

func (s *AcdGoalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AcdGoalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *RulesParser) AcdGoal() (localctx IAcdGoalContext) {
	localctx = NewAcdGoalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, RulesParserRULE_acdGoal)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(93)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == RulesParserASK {
		{
			p.SetState(92)
			p.Match(RulesParserASK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(95)

		var _x = p.Term()

		localctx.(*AcdGoalContext).goal = _x
	}
	p.SetState(97)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == RulesParserEND {
		{
			p.SetState(96)
			p.Match(RulesParserEND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(99)
		p.Match(RulesParserEOF)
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

// IListContext is an interface to support dynamic dispatch.
type IListContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_term returns the _term rule contexts.
	Get_term() ITermContext

	// Set_term sets the _term rule contexts.
	Set_term(ITermContext)

	// GetTerms returns the terms rule context list.
	GetTerms() []ITermContext

	// SetTerms sets the terms rule context list.
	SetTerms([]ITermContext)

	// Getter signatures
	AllTerm() []ITermContext
	Term(i int) ITermContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsListContext differentiates from other interfaces.
	IsListContext()
}

type ListContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_term  ITermContext
	terms  []ITermContext
}

func NewEmptyListContext() *ListContext {
	var p = new(ListContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_list
	return p
}

func InitEmptyListContext(p *ListContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_list
}

func (*ListContext) IsListContext() {}

func NewListContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ListContext {
	var p = new(ListContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RulesParserRULE_list

	return p
}

func (s *ListContext) GetParser() antlr.Parser { return s.parser }

func (s *ListContext) Get_term() ITermContext { return s._term }

func (s *ListContext) Set_term(v ITermContext) { s._term = v }

func (s *ListContext) GetTerms() []ITermContext { return s.terms }

func (s *ListContext) SetTerms(v []ITermContext) { s.terms = v }

func (s *ListContext) AllTerm() []ITermContext {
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

func (s *ListContext) Term(i int) ITermContext {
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

func (s *ListContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(RulesParserCOMMA)
}

func (s *ListContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(RulesParserCOMMA, i)
}

func (s *ListContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ListContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *RulesParser) List() (localctx IListContext) {
	localctx = NewListContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, RulesParserRULE_list)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(101)

		var _x = p.Term()

		localctx.(*ListContext)._term = _x
	}
	localctx.(*ListContext).terms = append(localctx.(*ListContext).terms, localctx.(*ListContext)._term)
	p.SetState(106)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == RulesParserCOMMA {
		{
			p.SetState(102)
			p.Match(RulesParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(103)

			var _x = p.Term()

			localctx.(*ListContext)._term = _x
		}
		localctx.(*ListContext).terms = append(localctx.(*ListContext).terms, localctx.(*ListContext)._term)

		p.SetState(108)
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

// ITermContext is an interface to support dynamic dispatch.
type ITermContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_piece returns the _piece rule contexts.
	Get_piece() IPieceContext

	// Set_piece sets the _piece rule contexts.
	Set_piece(IPieceContext)

	// GetPieces returns the pieces rule context list.
	GetPieces() []IPieceContext

	// SetPieces sets the pieces rule context list.
	SetPieces([]IPieceContext)

	// Getter signatures
	AllPiece() []IPieceContext
	Piece(i int) IPieceContext

	// IsTermContext differentiates from other interfaces.
	IsTermContext()
}

type TermContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_piece IPieceContext
	pieces []IPieceContext
}

func NewEmptyTermContext() *TermContext {
	var p = new(TermContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_term
	return p
}

func InitEmptyTermContext(p *TermContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_term
}

func (*TermContext) IsTermContext() {}

func NewTermContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TermContext {
	var p = new(TermContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RulesParserRULE_term

	return p
}

func (s *TermContext) GetParser() antlr.Parser { return s.parser }

func (s *TermContext) Get_piece() IPieceContext { return s._piece }

func (s *TermContext) Set_piece(v IPieceContext) { s._piece = v }

func (s *TermContext) GetPieces() []IPieceContext { return s.pieces }

func (s *TermContext) SetPieces(v []IPieceContext) { s.pieces = v }

func (s *TermContext) AllPiece() []IPieceContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPieceContext); ok {
			len++
		}
	}

	tst := make([]IPieceContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPieceContext); ok {
			tst[i] = t.(IPieceContext)
			i++
		}
	}

	return tst
}

func (s *TermContext) Piece(i int) IPieceContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPieceContext); ok {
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

	return t.(IPieceContext)
}

func (s *TermContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TermContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *RulesParser) Term() (localctx ITermContext) {
	localctx = NewTermContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, RulesParserRULE_term)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(110)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1032202) != 0) {
		{
			p.SetState(109)

			var _x = p.Piece()

			localctx.(*TermContext)._piece = _x
		}
		localctx.(*TermContext).pieces = append(localctx.(*TermContext).pieces, localctx.(*TermContext)._piece)

		p.SetState(112)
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

// IPieceContext is an interface to support dynamic dispatch.
type IPieceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLeaf returns the leaf token.
	GetLeaf() antlr.Token

	// SetLeaf sets the leaf token.
	SetLeaf(antlr.Token)

	// GetElements returns the elements rule contexts.
	GetElements() IListContext

	// GetTail returns the tail rule contexts.
	GetTail() ITermContext

	// SetElements sets the elements rule contexts.
	SetElements(IListContext)

	// SetTail sets the tail rule contexts.
	SetTail(ITermContext)

	// Getter signatures
	WORD() antlr.TerminalNode
	SYMBOL() antlr.TerminalNode
	QUOTED() antlr.TerminalNode
	STRING() antlr.TerminalNode
	INTEGER() antlr.TerminalNode
	REAL() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	List() IListContext
	OPEN_LIST() antlr.TerminalNode
	CLOSE_LIST() antlr.TerminalNode
	PIPE() antlr.TerminalNode
	Term() ITermContext

	// IsPieceContext differentiates from other interfaces.
	IsPieceContext()
}

type PieceContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	leaf     antlr.Token
	elements IListContext
	tail     ITermContext
}

func NewEmptyPieceContext() *PieceContext {
	var p = new(PieceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_piece
	return p
}

func InitEmptyPieceContext(p *PieceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RulesParserRULE_piece
}

func (*PieceContext) IsPieceContext() {}

func NewPieceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PieceContext {
	var p = new(PieceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RulesParserRULE_piece

	return p
}

func (s *PieceContext) GetParser() antlr.Parser { return s.parser }

func (s *PieceContext) GetLeaf() antlr.Token { return s.leaf }

func (s *PieceContext) SetLeaf(v antlr.Token) { s.leaf = v }

func (s *PieceContext) GetElements() IListContext { return s.elements }

func (s *PieceContext) GetTail() ITermContext { return s.tail }

func (s *PieceContext) SetElements(v IListContext) { s.elements = v }

func (s *PieceContext) SetTail(v ITermContext) { s.tail = v }

func (s *PieceContext) WORD() antlr.TerminalNode {
	return s.GetToken(RulesParserWORD, 0)
}

func (s *PieceContext) SYMBOL() antlr.TerminalNode {
	return s.GetToken(RulesParserSYMBOL, 0)
}

func (s *PieceContext) QUOTED() antlr.TerminalNode {
	return s.GetToken(RulesParserQUOTED, 0)
}

func (s *PieceContext) STRING() antlr.TerminalNode {
	return s.GetToken(RulesParserSTRING, 0)
}

func (s *PieceContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(RulesParserINTEGER, 0)
}

func (s *PieceContext) REAL() antlr.TerminalNode {
	return s.GetToken(RulesParserREAL, 0)
}

func (s *PieceContext) OPEN() antlr.TerminalNode {
	return s.GetToken(RulesParserOPEN, 0)
}

func (s *PieceContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(RulesParserCLOSE, 0)
}

func (s *PieceContext) List() IListContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IListContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IListContext)
}

func (s *PieceContext) OPEN_LIST() antlr.TerminalNode {
	return s.GetToken(RulesParserOPEN_LIST, 0)
}

func (s *PieceContext) CLOSE_LIST() antlr.TerminalNode {
	return s.GetToken(RulesParserCLOSE_LIST, 0)
}

func (s *PieceContext) PIPE() antlr.TerminalNode {
	return s.GetToken(RulesParserPIPE, 0)
}

func (s *PieceContext) Term() ITermContext {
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

func (s *PieceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PieceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *RulesParser) Piece() (localctx IPieceContext) {
	localctx = NewPieceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, RulesParserRULE_piece)
	var _la int

	p.SetState(129)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case RulesParserINTEGER, RulesParserREAL, RulesParserWORD, RulesParserSYMBOL, RulesParserQUOTED, RulesParserSTRING:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(114)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PieceContext).leaf = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1032192) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PieceContext).leaf = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case RulesParserOPEN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(115)
			p.Match(RulesParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(117)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1032202) != 0 {
			{
				p.SetState(116)

				var _x = p.List()

				localctx.(*PieceContext).elements = _x
			}

		}
		{
			p.SetState(119)
			p.Match(RulesParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case RulesParserOPEN_LIST:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(120)
			p.Match(RulesParserOPEN_LIST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(126)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1032202) != 0 {
			{
				p.SetState(121)

				var _x = p.List()

				localctx.(*PieceContext).elements = _x
			}
			p.SetState(124)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == RulesParserPIPE {
				{
					p.SetState(122)
					p.Match(RulesParserPIPE)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(123)

					var _x = p.Term()

					localctx.(*PieceContext).tail = _x
				}

			}

		}
		{
			p.SetState(128)
			p.Match(RulesParserCLOSE_LIST)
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
