// Code generated from LADR.g4 by ANTLR 4.13.1. DO NOT EDIT.

package grammar // LADR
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

type LADRParser struct {
	*antlr.BaseParser
}

var LADRParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func ladrParserInit() {
	staticData := &LADRParserStaticData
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
		"statement", "run", "item",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 14, 45, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 1, 0, 1, 0, 1, 0, 1,
		1, 4, 1, 11, 8, 1, 11, 1, 12, 1, 12, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2,
		20, 8, 2, 10, 2, 12, 2, 23, 9, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 5,
		2, 31, 8, 2, 10, 2, 12, 2, 34, 9, 2, 1, 2, 1, 2, 3, 2, 38, 8, 2, 3, 2,
		40, 8, 2, 1, 2, 3, 2, 43, 8, 2, 1, 2, 0, 0, 3, 0, 2, 4, 0, 1, 1, 0, 8,
		10, 48, 0, 6, 1, 0, 0, 0, 2, 10, 1, 0, 0, 0, 4, 42, 1, 0, 0, 0, 6, 7, 3,
		2, 1, 0, 7, 8, 5, 7, 0, 0, 8, 1, 1, 0, 0, 0, 9, 11, 3, 4, 2, 0, 10, 9,
		1, 0, 0, 0, 11, 12, 1, 0, 0, 0, 12, 10, 1, 0, 0, 0, 12, 13, 1, 0, 0, 0,
		13, 3, 1, 0, 0, 0, 14, 43, 7, 0, 0, 0, 15, 16, 5, 1, 0, 0, 16, 21, 3, 2,
		1, 0, 17, 18, 5, 5, 0, 0, 18, 20, 3, 2, 1, 0, 19, 17, 1, 0, 0, 0, 20, 23,
		1, 0, 0, 0, 21, 19, 1, 0, 0, 0, 21, 22, 1, 0, 0, 0, 22, 24, 1, 0, 0, 0,
		23, 21, 1, 0, 0, 0, 24, 25, 5, 2, 0, 0, 25, 43, 1, 0, 0, 0, 26, 39, 5,
		3, 0, 0, 27, 32, 3, 2, 1, 0, 28, 29, 5, 5, 0, 0, 29, 31, 3, 2, 1, 0, 30,
		28, 1, 0, 0, 0, 31, 34, 1, 0, 0, 0, 32, 30, 1, 0, 0, 0, 32, 33, 1, 0, 0,
		0, 33, 37, 1, 0, 0, 0, 34, 32, 1, 0, 0, 0, 35, 36, 5, 6, 0, 0, 36, 38,
		3, 2, 1, 0, 37, 35, 1, 0, 0, 0, 37, 38, 1, 0, 0, 0, 38, 40, 1, 0, 0, 0,
		39, 27, 1, 0, 0, 0, 39, 40, 1, 0, 0, 0, 40, 41, 1, 0, 0, 0, 41, 43, 5,
		4, 0, 0, 42, 14, 1, 0, 0, 0, 42, 15, 1, 0, 0, 0, 42, 26, 1, 0, 0, 0, 43,
		5, 1, 0, 0, 0, 6, 12, 21, 32, 37, 39, 42,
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

// LADRParserInit initializes any static state used to implement LADRParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewLADRParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func LADRParserInit() {
	staticData := &LADRParserStaticData
	staticData.once.Do(ladrParserInit)
}

// NewLADRParser produces a new parser instance for the optional input antlr.TokenStream.
func NewLADRParser(input antlr.TokenStream) *LADRParser {
	LADRParserInit()
	this := new(LADRParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &LADRParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "LADR.g4"

	return this
}

// LADRParser tokens.
const (
	LADRParserEOF            = antlr.TokenEOF
	LADRParserOPEN           = 1
	LADRParserCLOSE          = 2
	LADRParserOPEN_LIST      = 3
	LADRParserCLOSE_LIST     = 4
	LADRParserCOMMA          = 5
	LADRParserCOLON          = 6
	LADRParserSTOP           = 7
	LADRParserORDINARY       = 8
	LADRParserSPECIAL        = 9
	LADRParserQUOTED         = 10
	LADRParserSPACE          = 11
	LADRParserCOMMENT        = 12
	LADRParserUNCLOSED_QUOTE = 13
	LADRParserOTHER          = 14
)

// LADRParser rules.
const (
	LADRParserRULE_statement = 0
	LADRParserRULE_run       = 1
	LADRParserRULE_item      = 2
)

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetBody returns the body rule contexts.
	GetBody() IRunContext

	// SetBody sets the body rule contexts.
	SetBody(IRunContext)

	// Getter signatures
	STOP() antlr.TerminalNode
	Run() IRunContext

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	body   IRunContext
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LADRParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LADRParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LADRParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) GetBody() IRunContext { return s.body }

func (s *StatementContext) SetBody(v IRunContext) { s.body = v }

func (s *StatementContext) STOP() antlr.TerminalNode {
	return s.GetToken(LADRParserSTOP, 0)
}

func (s *StatementContext) Run() IRunContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRunContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRunContext)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LADRParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, LADRParserRULE_statement)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(6)

		var _x = p.Run()

		localctx.(*StatementContext).body = _x
	}
	{
		p.SetState(7)
		p.Match(LADRParserSTOP)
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

// IRunContext is an interface to support dynamic dispatch.
type IRunContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_item returns the _item rule contexts.
	Get_item() IItemContext

	// Set_item sets the _item rule contexts.
	Set_item(IItemContext)

	// GetItems returns the items rule context list.
	GetItems() []IItemContext

	// SetItems sets the items rule context list.
	SetItems([]IItemContext)

	// Getter signatures
	AllItem() []IItemContext
	Item(i int) IItemContext

	// IsRunContext differentiates from other interfaces.
	IsRunContext()
}

type RunContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_item  IItemContext
	items  []IItemContext
}

func NewEmptyRunContext() *RunContext {
	var p = new(RunContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LADRParserRULE_run
	return p
}

func InitEmptyRunContext(p *RunContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LADRParserRULE_run
}

func (*RunContext) IsRunContext() {}

func NewRunContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RunContext {
	var p = new(RunContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LADRParserRULE_run

	return p
}

func (s *RunContext) GetParser() antlr.Parser { return s.parser }

func (s *RunContext) Get_item() IItemContext { return s._item }

func (s *RunContext) Set_item(v IItemContext) { s._item = v }

func (s *RunContext) GetItems() []IItemContext { return s.items }

func (s *RunContext) SetItems(v []IItemContext) { s.items = v }

func (s *RunContext) AllItem() []IItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IItemContext); ok {
			len++
		}
	}

	tst := make([]IItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IItemContext); ok {
			tst[i] = t.(IItemContext)
			i++
		}
	}

	return tst
}

func (s *RunContext) Item(i int) IItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemContext); ok {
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

	return t.(IItemContext)
}

func (s *RunContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RunContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LADRParser) Run() (localctx IRunContext) {
	localctx = NewRunContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, LADRParserRULE_run)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(10)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1802) != 0) {
		{
			p.SetState(9)

			var _x = p.Item()

			localctx.(*RunContext)._item = _x
		}
		localctx.(*RunContext).items = append(localctx.(*RunContext).items, localctx.(*RunContext)._item)

		p.SetState(12)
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

// IItemContext is an interface to support dynamic dispatch.
type IItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSymbol returns the symbol token.
	GetSymbol() antlr.Token

	// SetSymbol sets the symbol token.
	SetSymbol(antlr.Token)

	// Get_run returns the _run rule contexts.
	Get_run() IRunContext

	// GetTail returns the tail rule contexts.
	GetTail() IRunContext

	// Set_run sets the _run rule contexts.
	Set_run(IRunContext)

	// SetTail sets the tail rule contexts.
	SetTail(IRunContext)

	// GetMembers returns the members rule context list.
	GetMembers() []IRunContext

	// SetMembers sets the members rule context list.
	SetMembers([]IRunContext)

	// Getter signatures
	ORDINARY() antlr.TerminalNode
	SPECIAL() antlr.TerminalNode
	QUOTED() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	AllRun() []IRunContext
	Run(i int) IRunContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	OPEN_LIST() antlr.TerminalNode
	CLOSE_LIST() antlr.TerminalNode
	COLON() antlr.TerminalNode

	// IsItemContext differentiates from other interfaces.
	IsItemContext()
}

type ItemContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	symbol  antlr.Token
	_run    IRunContext
	members []IRunContext
	tail    IRunContext
}

func NewEmptyItemContext() *ItemContext {
	var p = new(ItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LADRParserRULE_item
	return p
}

func InitEmptyItemContext(p *ItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LADRParserRULE_item
}

func (*ItemContext) IsItemContext() {}

func NewItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemContext {
	var p = new(ItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LADRParserRULE_item

	return p
}

func (s *ItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ItemContext) GetSymbol() antlr.Token { return s.symbol }

func (s *ItemContext) SetSymbol(v antlr.Token) { s.symbol = v }

func (s *ItemContext) Get_run() IRunContext { return s._run }

func (s *ItemContext) GetTail() IRunContext { return s.tail }

func (s *ItemContext) Set_run(v IRunContext) { s._run = v }

func (s *ItemContext) SetTail(v IRunContext) { s.tail = v }

func (s *ItemContext) GetMembers() []IRunContext { return s.members }

func (s *ItemContext) SetMembers(v []IRunContext) { s.members = v }

func (s *ItemContext) ORDINARY() antlr.TerminalNode {
	return s.GetToken(LADRParserORDINARY, 0)
}

func (s *ItemContext) SPECIAL() antlr.TerminalNode {
	return s.GetToken(LADRParserSPECIAL, 0)
}

func (s *ItemContext) QUOTED() antlr.TerminalNode {
	return s.GetToken(LADRParserQUOTED, 0)
}

func (s *ItemContext) OPEN() antlr.TerminalNode {
	return s.GetToken(LADRParserOPEN, 0)
}

func (s *ItemContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(LADRParserCLOSE, 0)
}

func (s *ItemContext) AllRun() []IRunContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRunContext); ok {
			len++
		}
	}

	tst := make([]IRunContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRunContext); ok {
			tst[i] = t.(IRunContext)
			i++
		}
	}

	return tst
}

func (s *ItemContext) Run(i int) IRunContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRunContext); ok {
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

	return t.(IRunContext)
}

func (s *ItemContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(LADRParserCOMMA)
}

func (s *ItemContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(LADRParserCOMMA, i)
}

func (s *ItemContext) OPEN_LIST() antlr.TerminalNode {
	return s.GetToken(LADRParserOPEN_LIST, 0)
}

func (s *ItemContext) CLOSE_LIST() antlr.TerminalNode {
	return s.GetToken(LADRParserCLOSE_LIST, 0)
}

func (s *ItemContext) COLON() antlr.TerminalNode {
	return s.GetToken(LADRParserCOLON, 0)
}

func (s *ItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LADRParser) Item() (localctx IItemContext) {
	localctx = NewItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, LADRParserRULE_item)
	var _la int

	p.SetState(42)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LADRParserORDINARY, LADRParserSPECIAL, LADRParserQUOTED:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(14)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ItemContext).symbol = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1792) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ItemContext).symbol = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case LADRParserOPEN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(15)
			p.Match(LADRParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(16)

			var _x = p.Run()

			localctx.(*ItemContext)._run = _x
		}
		localctx.(*ItemContext).members = append(localctx.(*ItemContext).members, localctx.(*ItemContext)._run)
		p.SetState(21)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LADRParserCOMMA {
			{
				p.SetState(17)
				p.Match(LADRParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(18)

				var _x = p.Run()

				localctx.(*ItemContext)._run = _x
			}
			localctx.(*ItemContext).members = append(localctx.(*ItemContext).members, localctx.(*ItemContext)._run)

			p.SetState(23)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(24)
			p.Match(LADRParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LADRParserOPEN_LIST:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(26)
			p.Match(LADRParserOPEN_LIST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(39)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1802) != 0 {
			{
				p.SetState(27)

				var _x = p.Run()

				localctx.(*ItemContext)._run = _x
			}
			localctx.(*ItemContext).members = append(localctx.(*ItemContext).members, localctx.(*ItemContext)._run)
			p.SetState(32)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == LADRParserCOMMA {
				{
					p.SetState(28)
					p.Match(LADRParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(29)

					var _x = p.Run()

					localctx.(*ItemContext)._run = _x
				}
				localctx.(*ItemContext).members = append(localctx.(*ItemContext).members, localctx.(*ItemContext)._run)

				p.SetState(34)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(37)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == LADRParserCOLON {
				{
					p.SetState(35)
					p.Match(LADRParserCOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(36)

					var _x = p.Run()

					localctx.(*ItemContext).tail = _x
				}

			}

		}
		{
			p.SetState(41)
			p.Match(LADRParserCLOSE_LIST)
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
