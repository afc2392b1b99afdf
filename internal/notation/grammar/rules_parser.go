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
		"UNCLOSED_QUOTE", "INVALID",
	}
	staticData.RuleNames = []string{
		"statement", "query", "hedge", "body", "literal", "pattern", "list",
		"term", "piece",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 23, 94, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 1, 0, 1, 0, 1, 0, 1,
		0, 1, 0, 3, 0, 24, 8, 0, 3, 0, 26, 8, 0, 1, 0, 1, 0, 1, 1, 3, 1, 31, 8,
		1, 1, 1, 1, 1, 3, 1, 35, 8, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 3, 1, 3,
		1, 3, 5, 3, 45, 8, 3, 10, 3, 12, 3, 48, 9, 3, 1, 4, 1, 4, 1, 4, 1, 4, 1,
		4, 1, 4, 1, 4, 1, 4, 3, 4, 58, 8, 4, 1, 5, 1, 5, 1, 5, 5, 5, 63, 8, 5,
		10, 5, 12, 5, 66, 9, 5, 1, 6, 1, 6, 1, 6, 5, 6, 71, 8, 6, 10, 6, 12, 6,
		74, 9, 6, 1, 7, 4, 7, 77, 8, 7, 11, 7, 12, 7, 78, 1, 8, 1, 8, 1, 8, 3,
		8, 84, 8, 8, 1, 8, 1, 8, 1, 8, 3, 8, 89, 8, 8, 1, 8, 3, 8, 92, 8, 8, 1,
		8, 0, 0, 9, 0, 2, 4, 6, 8, 10, 12, 14, 16, 0, 2, 1, 0, 12, 13, 1, 0, 14,
		19, 98, 0, 25, 1, 0, 0, 0, 2, 30, 1, 0, 0, 0, 4, 38, 1, 0, 0, 0, 6, 41,
		1, 0, 0, 0, 8, 49, 1, 0, 0, 0, 10, 59, 1, 0, 0, 0, 12, 67, 1, 0, 0, 0,
		14, 76, 1, 0, 0, 0, 16, 91, 1, 0, 0, 0, 18, 19, 5, 8, 0, 0, 19, 26, 3,
		14, 7, 0, 20, 23, 3, 8, 4, 0, 21, 22, 5, 8, 0, 0, 22, 24, 3, 6, 3, 0, 23,
		21, 1, 0, 0, 0, 23, 24, 1, 0, 0, 0, 24, 26, 1, 0, 0, 0, 25, 18, 1, 0, 0,
		0, 25, 20, 1, 0, 0, 0, 26, 27, 1, 0, 0, 0, 27, 28, 5, 7, 0, 0, 28, 1, 1,
		0, 0, 0, 29, 31, 5, 9, 0, 0, 30, 29, 1, 0, 0, 0, 30, 31, 1, 0, 0, 0, 31,
		32, 1, 0, 0, 0, 32, 34, 3, 6, 3, 0, 33, 35, 5, 7, 0, 0, 34, 33, 1, 0, 0,
		0, 34, 35, 1, 0, 0, 0, 35, 36, 1, 0, 0, 0, 36, 37, 5, 0, 0, 1, 37, 3, 1,
		0, 0, 0, 38, 39, 3, 12, 6, 0, 39, 40, 5, 0, 0, 1, 40, 5, 1, 0, 0, 0, 41,
		46, 3, 8, 4, 0, 42, 43, 5, 5, 0, 0, 43, 45, 3, 8, 4, 0, 44, 42, 1, 0, 0,
		0, 45, 48, 1, 0, 0, 0, 46, 44, 1, 0, 0, 0, 46, 47, 1, 0, 0, 0, 47, 7, 1,
		0, 0, 0, 48, 46, 1, 0, 0, 0, 49, 57, 3, 14, 7, 0, 50, 51, 5, 10, 0, 0,
		51, 52, 3, 10, 5, 0, 52, 53, 7, 0, 0, 0, 53, 54, 3, 10, 5, 0, 54, 58, 1,
		0, 0, 0, 55, 56, 5, 11, 0, 0, 56, 58, 3, 14, 7, 0, 57, 50, 1, 0, 0, 0,
		57, 55, 1, 0, 0, 0, 57, 58, 1, 0, 0, 0, 58, 9, 1, 0, 0, 0, 59, 64, 3, 14,
		7, 0, 60, 61, 5, 6, 0, 0, 61, 63, 3, 14, 7, 0, 62, 60, 1, 0, 0, 0, 63,
		66, 1, 0, 0, 0, 64, 62, 1, 0, 0, 0, 64, 65, 1, 0, 0, 0, 65, 11, 1, 0, 0,
		0, 66, 64, 1, 0, 0, 0, 67, 72, 3, 14, 7, 0, 68, 69, 5, 5, 0, 0, 69, 71,
		3, 14, 7, 0, 70, 68, 1, 0, 0, 0, 71, 74, 1, 0, 0, 0, 72, 70, 1, 0, 0, 0,
		72, 73, 1, 0, 0, 0, 73, 13, 1, 0, 0, 0, 74, 72, 1, 0, 0, 0, 75, 77, 3,
		16, 8, 0, 76, 75, 1, 0, 0, 0, 77, 78, 1, 0, 0, 0, 78, 76, 1, 0, 0, 0, 78,
		79, 1, 0, 0, 0, 79, 15, 1, 0, 0, 0, 80, 92, 7, 1, 0, 0, 81, 83, 5, 1, 0,
		0, 82, 84, 3, 12, 6, 0, 83, 82, 1, 0, 0, 0, 83, 84, 1, 0, 0, 0, 84, 85,
		1, 0, 0, 0, 85, 92, 5, 2, 0, 0, 86, 88, 5, 3, 0, 0, 87, 89, 3, 12, 6, 0,
		88, 87, 1, 0, 0, 0, 88, 89, 1, 0, 0, 0, 89, 90, 1, 0, 0, 0, 90, 92, 5,
		4, 0, 0, 91, 80, 1, 0, 0, 0, 91, 81, 1, 0, 0, 0, 91, 86, 1, 0, 0, 0, 92,
		17, 1, 0, 0, 0, 12, 23, 25, 30, 34, 46, 57, 64, 72, 78, 83, 88, 91,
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
)

// RulesParser rules.
const (
	RulesParserRULE_statement = 0
	RulesParserRULE_query     = 1
	RulesParserRULE_hedge     = 2
	RulesParserRULE_body      = 3
	RulesParserRULE_literal   = 4
	RulesParserRULE_pattern   = 5
	RulesParserRULE_list      = 6
	RulesParserRULE_term      = 7
	RulesParserRULE_piece     = 8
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
	p.SetState(25)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case RulesParserNECK:
		{
			p.SetState(18)
			p.Match(RulesParserNECK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(19)

			var _x = p.Term()

			localctx.(*StatementContext).directive = _x
		}

	case RulesParserOPEN, RulesParserOPEN_LIST, RulesParserINTEGER, RulesParserREAL, RulesParserWORD, RulesParserSYMBOL, RulesParserQUOTED, RulesParserSTRING:
		{
			p.SetState(20)

			var _x = p.Literal()

			localctx.(*StatementContext).head = _x
		}
		p.SetState(23)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == RulesParserNECK {
			{
				p.SetState(21)
				p.Match(RulesParserNECK)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(22)

				var _x = p.Body()

				localctx.(*StatementContext).conditions = _x
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(27)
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
	p.SetState(30)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == RulesParserASK {
		{
			p.SetState(29)
			p.Match(RulesParserASK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(32)

		var _x = p.Body()

		localctx.(*QueryContext).conditions = _x
	}
	p.SetState(34)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == RulesParserEND {
		{
			p.SetState(33)
			p.Match(RulesParserEND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(36)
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
		p.SetState(38)

		var _x = p.List()

		localctx.(*HedgeContext).elements = _x
	}
	{
		p.SetState(39)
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
		p.SetState(41)

		var _x = p.Literal()

		localctx.(*BodyContext)._literal = _x
	}
	localctx.(*BodyContext).literals = append(localctx.(*BodyContext).literals, localctx.(*BodyContext)._literal)
	p.SetState(46)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == RulesParserCOMMA {
		{
			p.SetState(42)
			p.Match(RulesParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(43)

			var _x = p.Literal()

			localctx.(*BodyContext)._literal = _x
		}
		localctx.(*BodyContext).literals = append(localctx.(*BodyContext).literals, localctx.(*BodyContext)._literal)

		p.SetState(48)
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
		p.SetState(49)

		var _x = p.Term()

		localctx.(*LiteralContext).left = _x
	}
	p.SetState(57)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case RulesParserAPPLY:
		{
			p.SetState(50)
			p.Match(RulesParserAPPLY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(51)

			var _x = p.Pattern()

			localctx.(*LiteralContext).input = _x
		}
		{
			p.SetState(52)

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
			p.SetState(53)

			var _x = p.Pattern()

			localctx.(*LiteralContext).output = _x
		}

	case RulesParserDEFINES:
		{
			p.SetState(55)
			p.Match(RulesParserDEFINES)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(56)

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
		p.SetState(59)

		var _x = p.Term()

		localctx.(*PatternContext)._term = _x
	}
	localctx.(*PatternContext).alternatives = append(localctx.(*PatternContext).alternatives, localctx.(*PatternContext)._term)
	p.SetState(64)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == RulesParserBAR {
		{
			p.SetState(60)
			p.Match(RulesParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(61)

			var _x = p.Term()

			localctx.(*PatternContext)._term = _x
		}
		localctx.(*PatternContext).alternatives = append(localctx.(*PatternContext).alternatives, localctx.(*PatternContext)._term)

		p.SetState(66)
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
	p.EnterRule(localctx, 12, RulesParserRULE_list)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(67)

		var _x = p.Term()

		localctx.(*ListContext)._term = _x
	}
	localctx.(*ListContext).terms = append(localctx.(*ListContext).terms, localctx.(*ListContext)._term)
	p.SetState(72)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == RulesParserCOMMA {
		{
			p.SetState(68)
			p.Match(RulesParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(69)

			var _x = p.Term()

			localctx.(*ListContext)._term = _x
		}
		localctx.(*ListContext).terms = append(localctx.(*ListContext).terms, localctx.(*ListContext)._term)

		p.SetState(74)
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
	p.EnterRule(localctx, 14, RulesParserRULE_term)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(76)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1032202) != 0) {
		{
			p.SetState(75)

			var _x = p.Piece()

			localctx.(*TermContext)._piece = _x
		}
		localctx.(*TermContext).pieces = append(localctx.(*TermContext).pieces, localctx.(*TermContext)._piece)

		p.SetState(78)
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

	// SetElements sets the elements rule contexts.
	SetElements(IListContext)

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

	// IsPieceContext differentiates from other interfaces.
	IsPieceContext()
}

type PieceContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	leaf     antlr.Token
	elements IListContext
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

func (s *PieceContext) SetElements(v IListContext) { s.elements = v }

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

func (s *PieceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PieceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *RulesParser) Piece() (localctx IPieceContext) {
	localctx = NewPieceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, RulesParserRULE_piece)
	var _la int

	p.SetState(91)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case RulesParserINTEGER, RulesParserREAL, RulesParserWORD, RulesParserSYMBOL, RulesParserQUOTED, RulesParserSTRING:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(80)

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
			p.SetState(81)
			p.Match(RulesParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(83)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1032202) != 0 {
			{
				p.SetState(82)

				var _x = p.List()

				localctx.(*PieceContext).elements = _x
			}

		}
		{
			p.SetState(85)
			p.Match(RulesParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case RulesParserOPEN_LIST:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(86)
			p.Match(RulesParserOPEN_LIST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(88)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1032202) != 0 {
			{
				p.SetState(87)

				var _x = p.List()

				localctx.(*PieceContext).elements = _x
			}

		}
		{
			p.SetState(90)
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
