// Code generated from SUOKIF.g4 by ANTLR 4.13.1. DO NOT EDIT.

package grammar // SUOKIF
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

type SUOKIFParser struct {
	*antlr.BaseParser
}

var SUOKIFParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func suokifParserInit() {
	staticData := &SUOKIFParserStaticData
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
		"base", "assertion", "compound", "formula", "expression", "item",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 20, 79, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 1, 0, 5, 0, 14, 8, 0, 10, 0, 12, 0, 17, 9, 0, 1, 0, 1, 0,
		1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2, 31, 8,
		2, 10, 2, 12, 2, 34, 9, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1,
		2, 1, 2, 5, 2, 45, 8, 2, 10, 2, 12, 2, 48, 9, 2, 1, 2, 1, 2, 1, 2, 1, 2,
		5, 2, 54, 8, 2, 10, 2, 12, 2, 57, 9, 2, 3, 2, 59, 8, 2, 1, 3, 1, 3, 1,
		3, 1, 3, 1, 3, 3, 3, 66, 8, 3, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 3, 4, 73,
		8, 4, 1, 5, 1, 5, 3, 5, 77, 8, 5, 1, 5, 0, 0, 6, 0, 2, 4, 6, 8, 10, 0,
		6, 1, 0, 4, 5, 1, 0, 7, 9, 1, 0, 10, 11, 1, 0, 13, 14, 2, 0, 13, 13, 16,
		16, 2, 0, 3, 13, 15, 16, 84, 0, 15, 1, 0, 0, 0, 2, 20, 1, 0, 0, 0, 4, 58,
		1, 0, 0, 0, 6, 65, 1, 0, 0, 0, 8, 72, 1, 0, 0, 0, 10, 76, 1, 0, 0, 0, 12,
		14, 3, 2, 1, 0, 13, 12, 1, 0, 0, 0, 14, 17, 1, 0, 0, 0, 15, 13, 1, 0, 0,
		0, 15, 16, 1, 0, 0, 0, 16, 18, 1, 0, 0, 0, 17, 15, 1, 0, 0, 0, 18, 19,
		5, 0, 0, 1, 19, 1, 1, 0, 0, 0, 20, 21, 5, 1, 0, 0, 21, 22, 3, 4, 2, 0,
		22, 23, 5, 2, 0, 0, 23, 3, 1, 0, 0, 0, 24, 25, 5, 3, 0, 0, 25, 26, 3, 8,
		4, 0, 26, 27, 3, 8, 4, 0, 27, 59, 1, 0, 0, 0, 28, 32, 7, 0, 0, 0, 29, 31,
		3, 6, 3, 0, 30, 29, 1, 0, 0, 0, 31, 34, 1, 0, 0, 0, 32, 30, 1, 0, 0, 0,
		32, 33, 1, 0, 0, 0, 33, 59, 1, 0, 0, 0, 34, 32, 1, 0, 0, 0, 35, 36, 5,
		6, 0, 0, 36, 59, 3, 6, 3, 0, 37, 38, 7, 1, 0, 0, 38, 39, 3, 6, 3, 0, 39,
		40, 3, 6, 3, 0, 40, 59, 1, 0, 0, 0, 41, 42, 7, 2, 0, 0, 42, 46, 5, 1, 0,
		0, 43, 45, 7, 3, 0, 0, 44, 43, 1, 0, 0, 0, 45, 48, 1, 0, 0, 0, 46, 44,
		1, 0, 0, 0, 46, 47, 1, 0, 0, 0, 47, 49, 1, 0, 0, 0, 48, 46, 1, 0, 0, 0,
		49, 50, 5, 2, 0, 0, 50, 59, 3, 6, 3, 0, 51, 55, 3, 6, 3, 0, 52, 54, 3,
		10, 5, 0, 53, 52, 1, 0, 0, 0, 54, 57, 1, 0, 0, 0, 55, 53, 1, 0, 0, 0, 55,
		56, 1, 0, 0, 0, 56, 59, 1, 0, 0, 0, 57, 55, 1, 0, 0, 0, 58, 24, 1, 0, 0,
		0, 58, 28, 1, 0, 0, 0, 58, 35, 1, 0, 0, 0, 58, 37, 1, 0, 0, 0, 58, 41,
		1, 0, 0, 0, 58, 51, 1, 0, 0, 0, 59, 5, 1, 0, 0, 0, 60, 66, 7, 4, 0, 0,
		61, 62, 5, 1, 0, 0, 62, 63, 3, 4, 2, 0, 63, 64, 5, 2, 0, 0, 64, 66, 1,
		0, 0, 0, 65, 60, 1, 0, 0, 0, 65, 61, 1, 0, 0, 0, 66, 7, 1, 0, 0, 0, 67,
		73, 7, 5, 0, 0, 68, 69, 5, 1, 0, 0, 69, 70, 3, 4, 2, 0, 70, 71, 5, 2, 0,
		0, 71, 73, 1, 0, 0, 0, 72, 67, 1, 0, 0, 0, 72, 68, 1, 0, 0, 0, 73, 9, 1,
		0, 0, 0, 74, 77, 5, 14, 0, 0, 75, 77, 3, 8, 4, 0, 76, 74, 1, 0, 0, 0, 76,
		75, 1, 0, 0, 0, 77, 11, 1, 0, 0, 0, 8, 15, 32, 46, 55, 58, 65, 72, 76,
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

// SUOKIFParserInit initializes any static state used to implement SUOKIFParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewSUOKIFParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func SUOKIFParserInit() {
	staticData := &SUOKIFParserStaticData
	staticData.once.Do(suokifParserInit)
}

// NewSUOKIFParser produces a new parser instance for the optional input antlr.TokenStream.
func NewSUOKIFParser(input antlr.TokenStream) *SUOKIFParser {
	SUOKIFParserInit()
	this := new(SUOKIFParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &SUOKIFParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "SUOKIF.g4"

	return this
}

// SUOKIFParser tokens.
const (
	SUOKIFParserEOF            = antlr.TokenEOF
	SUOKIFParserOPEN           = 1
	SUOKIFParserCLOSE          = 2
	SUOKIFParserEQUALS         = 3
	SUOKIFParserAND            = 4
	SUOKIFParserOR             = 5
	SUOKIFParserNOT            = 6
	SUOKIFParserIF             = 7
	SUOKIFParserIFF            = 8
	SUOKIFParserXOR            = 9
	SUOKIFParserFORALL         = 10
	SUOKIFParserEXISTS         = 11
	SUOKIFParserNUMBER         = 12
	SUOKIFParserVARIABLE       = 13
	SUOKIFParserROW            = 14
	SUOKIFParserSTRING         = 15
	SUOKIFParserWORD           = 16
	SUOKIFParserSPACE          = 17
	SUOKIFParserCOMMENT        = 18
	SUOKIFParserUNCLOSED_QUOTE = 19
	SUOKIFParserINVALID        = 20
)

// SUOKIFParser rules.
const (
	SUOKIFParserRULE_base       = 0
	SUOKIFParserRULE_assertion  = 1
	SUOKIFParserRULE_compound   = 2
	SUOKIFParserRULE_formula    = 3
	SUOKIFParserRULE_expression = 4
	SUOKIFParserRULE_item       = 5
)

// IBaseContext is an interface to support dynamic dispatch.
type IBaseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllAssertion() []IAssertionContext
	Assertion(i int) IAssertionContext

	// IsBaseContext differentiates from other interfaces.
	IsBaseContext()
}

type BaseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBaseContext() *BaseContext {
	var p = new(BaseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SUOKIFParserRULE_base
	return p
}

func InitEmptyBaseContext(p *BaseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SUOKIFParserRULE_base
}

func (*BaseContext) IsBaseContext() {}

func NewBaseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BaseContext {
	var p = new(BaseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SUOKIFParserRULE_base

	return p
}

func (s *BaseContext) GetParser() antlr.Parser { return s.parser }

func (s *BaseContext) EOF() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserEOF, 0)
}

func (s *BaseContext) AllAssertion() []IAssertionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAssertionContext); ok {
			len++
		}
	}

	tst := make([]IAssertionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAssertionContext); ok {
			tst[i] = t.(IAssertionContext)
			i++
		}
	}

	return tst
}

func (s *BaseContext) Assertion(i int) IAssertionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAssertionContext); ok {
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

	return t.(IAssertionContext)
}

func (s *BaseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BaseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SUOKIFParser) Base() (localctx IBaseContext) {
	localctx = NewBaseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, SUOKIFParserRULE_base)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(15)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SUOKIFParserOPEN {
		{
			p.SetState(12)
			p.Assertion()
		}

		p.SetState(17)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(18)
		p.Match(SUOKIFParserEOF)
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

// IAssertionContext is an interface to support dynamic dispatch.
type IAssertionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetBody returns the body rule contexts.
	GetBody() ICompoundContext

	// SetBody sets the body rule contexts.
	SetBody(ICompoundContext)

	// Getter signatures
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	Compound() ICompoundContext

	// IsAssertionContext differentiates from other interfaces.
	IsAssertionContext()
}

type AssertionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	body   ICompoundContext
}

func NewEmptyAssertionContext() *AssertionContext {
	var p = new(AssertionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SUOKIFParserRULE_assertion
	return p
}

func InitEmptyAssertionContext(p *AssertionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SUOKIFParserRULE_assertion
}

func (*AssertionContext) IsAssertionContext() {}

func NewAssertionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AssertionContext {
	var p = new(AssertionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SUOKIFParserRULE_assertion

	return p
}

func (s *AssertionContext) GetParser() antlr.Parser { return s.parser }

func (s *AssertionContext) GetBody() ICompoundContext { return s.body }

func (s *AssertionContext) SetBody(v ICompoundContext) { s.body = v }

func (s *AssertionContext) OPEN() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserOPEN, 0)
}

func (s *AssertionContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserCLOSE, 0)
}

func (s *AssertionContext) Compound() ICompoundContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICompoundContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICompoundContext)
}

func (s *AssertionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssertionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SUOKIFParser) Assertion() (localctx IAssertionContext) {
	localctx = NewAssertionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, SUOKIFParserRULE_assertion)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(20)
		p.Match(SUOKIFParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(21)

		var _x = p.Compound()

		localctx.(*AssertionContext).body = _x
	}
	{
		p.SetState(22)
		p.Match(SUOKIFParserCLOSE)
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

// ICompoundContext is an interface to support dynamic dispatch.
type ICompoundContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKeyword returns the keyword token.
	GetKeyword() antlr.Token

	// Get_VARIABLE returns the _VARIABLE token.
	Get_VARIABLE() antlr.Token

	// Get_ROW returns the _ROW token.
	Get_ROW() antlr.Token

	// Get_tset125 returns the _tset125 token.
	Get_tset125() antlr.Token

	// SetKeyword sets the keyword token.
	SetKeyword(antlr.Token)

	// Set_VARIABLE sets the _VARIABLE token.
	Set_VARIABLE(antlr.Token)

	// Set_ROW sets the _ROW token.
	Set_ROW(antlr.Token)

	// Set_tset125 sets the _tset125 token.
	Set_tset125(antlr.Token)

	// GetBound returns the bound token list.
	GetBound() []antlr.Token

	// SetBound sets the bound token list.
	SetBound([]antlr.Token)

	// Get_expression returns the _expression rule contexts.
	Get_expression() IExpressionContext

	// Get_formula returns the _formula rule contexts.
	Get_formula() IFormulaContext

	// GetHead returns the head rule contexts.
	GetHead() IFormulaContext

	// Get_item returns the _item rule contexts.
	Get_item() IItemContext

	// Set_expression sets the _expression rule contexts.
	Set_expression(IExpressionContext)

	// Set_formula sets the _formula rule contexts.
	Set_formula(IFormulaContext)

	// SetHead sets the head rule contexts.
	SetHead(IFormulaContext)

	// Set_item sets the _item rule contexts.
	Set_item(IItemContext)

	// GetSides returns the sides rule context list.
	GetSides() []IExpressionContext

	// GetOperands returns the operands rule context list.
	GetOperands() []IFormulaContext

	// GetItems returns the items rule context list.
	GetItems() []IItemContext

	// SetSides sets the sides rule context list.
	SetSides([]IExpressionContext)

	// SetOperands sets the operands rule context list.
	SetOperands([]IFormulaContext)

	// SetItems sets the items rule context list.
	SetItems([]IItemContext)

	// Getter signatures
	EQUALS() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AND() antlr.TerminalNode
	OR() antlr.TerminalNode
	AllFormula() []IFormulaContext
	Formula(i int) IFormulaContext
	NOT() antlr.TerminalNode
	IF() antlr.TerminalNode
	IFF() antlr.TerminalNode
	XOR() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	FORALL() antlr.TerminalNode
	EXISTS() antlr.TerminalNode
	AllVARIABLE() []antlr.TerminalNode
	VARIABLE(i int) antlr.TerminalNode
	AllROW() []antlr.TerminalNode
	ROW(i int) antlr.TerminalNode
	AllItem() []IItemContext
	Item(i int) IItemContext

	// IsCompoundContext differentiates from other interfaces.
	IsCompoundContext()
}

type CompoundContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	keyword     antlr.Token
	_expression IExpressionContext
	sides       []IExpressionContext
	_formula    IFormulaContext
	operands    []IFormulaContext
	_VARIABLE   antlr.Token
	bound       []antlr.Token
	_ROW        antlr.Token
	_tset125    antlr.Token
	head        IFormulaContext
	_item       IItemContext
	items       []IItemContext
}

func NewEmptyCompoundContext() *CompoundContext {
	var p = new(CompoundContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SUOKIFParserRULE_compound
	return p
}

func InitEmptyCompoundContext(p *CompoundContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SUOKIFParserRULE_compound
}

func (*CompoundContext) IsCompoundContext() {}

func NewCompoundContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CompoundContext {
	var p = new(CompoundContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SUOKIFParserRULE_compound

	return p
}

func (s *CompoundContext) GetParser() antlr.Parser { return s.parser }

func (s *CompoundContext) GetKeyword() antlr.Token { return s.keyword }

func (s *CompoundContext) Get_VARIABLE() antlr.Token { return s._VARIABLE }

func (s *CompoundContext) Get_ROW() antlr.Token { return s._ROW }

func (s *CompoundContext) Get_tset125() antlr.Token { return s._tset125 }

func (s *CompoundContext) SetKeyword(v antlr.Token) { s.keyword = v }

func (s *CompoundContext) Set_VARIABLE(v antlr.Token) { s._VARIABLE = v }

func (s *CompoundContext) Set_ROW(v antlr.Token) { s._ROW = v }

func (s *CompoundContext) Set_tset125(v antlr.Token) { s._tset125 = v }

func (s *CompoundContext) GetBound() []antlr.Token { return s.bound }

func (s *CompoundContext) SetBound(v []antlr.Token) { s.bound = v }

func (s *CompoundContext) Get_expression() IExpressionContext { return s._expression }

func (s *CompoundContext) Get_formula() IFormulaContext { return s._formula }

func (s *CompoundContext) GetHead() IFormulaContext { return s.head }

func (s *CompoundContext) Get_item() IItemContext { return s._item }

func (s *CompoundContext) Set_expression(v IExpressionContext) { s._expression = v }

func (s *CompoundContext) Set_formula(v IFormulaContext) { s._formula = v }

func (s *CompoundContext) SetHead(v IFormulaContext) { s.head = v }

func (s *CompoundContext) Set_item(v IItemContext) { s._item = v }

func (s *CompoundContext) GetSides() []IExpressionContext { return s.sides }

func (s *CompoundContext) GetOperands() []IFormulaContext { return s.operands }

func (s *CompoundContext) GetItems() []IItemContext { return s.items }

func (s *CompoundContext) SetSides(v []IExpressionContext) { s.sides = v }

func (s *CompoundContext) SetOperands(v []IFormulaContext) { s.operands = v }

func (s *CompoundContext) SetItems(v []IItemContext) { s.items = v }

func (s *CompoundContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserEQUALS, 0)
}

func (s *CompoundContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *CompoundContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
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

	return t.(IExpressionContext)
}

func (s *CompoundContext) AND() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserAND, 0)
}

func (s *CompoundContext) OR() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserOR, 0)
}

func (s *CompoundContext) AllFormula() []IFormulaContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFormulaContext); ok {
			len++
		}
	}

	tst := make([]IFormulaContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFormulaContext); ok {
			tst[i] = t.(IFormulaContext)
			i++
		}
	}

	return tst
}

func (s *CompoundContext) Formula(i int) IFormulaContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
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

	return t.(IFormulaContext)
}

func (s *CompoundContext) NOT() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserNOT, 0)
}

func (s *CompoundContext) IF() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserIF, 0)
}

func (s *CompoundContext) IFF() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserIFF, 0)
}

func (s *CompoundContext) XOR() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserXOR, 0)
}

func (s *CompoundContext) OPEN() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserOPEN, 0)
}

func (s *CompoundContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserCLOSE, 0)
}

func (s *CompoundContext) FORALL() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserFORALL, 0)
}

func (s *CompoundContext) EXISTS() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserEXISTS, 0)
}

func (s *CompoundContext) AllVARIABLE() []antlr.TerminalNode {
	return s.GetTokens(SUOKIFParserVARIABLE)
}

func (s *CompoundContext) VARIABLE(i int) antlr.TerminalNode {
	return s.GetToken(SUOKIFParserVARIABLE, i)
}

func (s *CompoundContext) AllROW() []antlr.TerminalNode {
	return s.GetTokens(SUOKIFParserROW)
}

func (s *CompoundContext) ROW(i int) antlr.TerminalNode {
	return s.GetToken(SUOKIFParserROW, i)
}

func (s *CompoundContext) AllItem() []IItemContext {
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

func (s *CompoundContext) Item(i int) IItemContext {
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

func (s *CompoundContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CompoundContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SUOKIFParser) Compound() (localctx ICompoundContext) {
	localctx = NewCompoundContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, SUOKIFParserRULE_compound)
	var _la int

	p.SetState(58)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SUOKIFParserEQUALS:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(24)

			var _m = p.Match(SUOKIFParserEQUALS)

			localctx.(*CompoundContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(25)

			var _x = p.Expression()

			localctx.(*CompoundContext)._expression = _x
		}
		localctx.(*CompoundContext).sides = append(localctx.(*CompoundContext).sides, localctx.(*CompoundContext)._expression)
		{
			p.SetState(26)

			var _x = p.Expression()

			localctx.(*CompoundContext)._expression = _x
		}
		localctx.(*CompoundContext).sides = append(localctx.(*CompoundContext).sides, localctx.(*CompoundContext)._expression)

	case SUOKIFParserAND, SUOKIFParserOR:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(28)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*CompoundContext).keyword = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == SUOKIFParserAND || _la == SUOKIFParserOR) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*CompoundContext).keyword = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(32)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&73730) != 0 {
			{
				p.SetState(29)

				var _x = p.Formula()

				localctx.(*CompoundContext)._formula = _x
			}
			localctx.(*CompoundContext).operands = append(localctx.(*CompoundContext).operands, localctx.(*CompoundContext)._formula)

			p.SetState(34)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case SUOKIFParserNOT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(35)

			var _m = p.Match(SUOKIFParserNOT)

			localctx.(*CompoundContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(36)

			var _x = p.Formula()

			localctx.(*CompoundContext)._formula = _x
		}
		localctx.(*CompoundContext).operands = append(localctx.(*CompoundContext).operands, localctx.(*CompoundContext)._formula)

	case SUOKIFParserIF, SUOKIFParserIFF, SUOKIFParserXOR:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(37)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*CompoundContext).keyword = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&896) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*CompoundContext).keyword = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(38)

			var _x = p.Formula()

			localctx.(*CompoundContext)._formula = _x
		}
		localctx.(*CompoundContext).operands = append(localctx.(*CompoundContext).operands, localctx.(*CompoundContext)._formula)
		{
			p.SetState(39)

			var _x = p.Formula()

			localctx.(*CompoundContext)._formula = _x
		}
		localctx.(*CompoundContext).operands = append(localctx.(*CompoundContext).operands, localctx.(*CompoundContext)._formula)

	case SUOKIFParserFORALL, SUOKIFParserEXISTS:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(41)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*CompoundContext).keyword = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == SUOKIFParserFORALL || _la == SUOKIFParserEXISTS) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*CompoundContext).keyword = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(42)
			p.Match(SUOKIFParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(46)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == SUOKIFParserVARIABLE || _la == SUOKIFParserROW {
			{
				p.SetState(43)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*CompoundContext)._tset125 = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == SUOKIFParserVARIABLE || _la == SUOKIFParserROW) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*CompoundContext)._tset125 = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			localctx.(*CompoundContext).bound = append(localctx.(*CompoundContext).bound, localctx.(*CompoundContext)._tset125)

			p.SetState(48)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(49)
			p.Match(SUOKIFParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(50)

			var _x = p.Formula()

			localctx.(*CompoundContext)._formula = _x
		}
		localctx.(*CompoundContext).operands = append(localctx.(*CompoundContext).operands, localctx.(*CompoundContext)._formula)

	case SUOKIFParserOPEN, SUOKIFParserVARIABLE, SUOKIFParserWORD:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(51)

			var _x = p.Formula()

			localctx.(*CompoundContext).head = _x
		}
		p.SetState(55)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&131066) != 0 {
			{
				p.SetState(52)

				var _x = p.Item()

				localctx.(*CompoundContext)._item = _x
			}
			localctx.(*CompoundContext).items = append(localctx.(*CompoundContext).items, localctx.(*CompoundContext)._item)

			p.SetState(57)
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

// IFormulaContext is an interface to support dynamic dispatch.
type IFormulaContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLeaf returns the leaf token.
	GetLeaf() antlr.Token

	// SetLeaf sets the leaf token.
	SetLeaf(antlr.Token)

	// GetBody returns the body rule contexts.
	GetBody() ICompoundContext

	// SetBody sets the body rule contexts.
	SetBody(ICompoundContext)

	// Getter signatures
	WORD() antlr.TerminalNode
	VARIABLE() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	Compound() ICompoundContext

	// IsFormulaContext differentiates from other interfaces.
	IsFormulaContext()
}

type FormulaContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	leaf   antlr.Token
	body   ICompoundContext
}

func NewEmptyFormulaContext() *FormulaContext {
	var p = new(FormulaContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SUOKIFParserRULE_formula
	return p
}

func InitEmptyFormulaContext(p *FormulaContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SUOKIFParserRULE_formula
}

func (*FormulaContext) IsFormulaContext() {}

func NewFormulaContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FormulaContext {
	var p = new(FormulaContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SUOKIFParserRULE_formula

	return p
}

func (s *FormulaContext) GetParser() antlr.Parser { return s.parser }

func (s *FormulaContext) GetLeaf() antlr.Token { return s.leaf }

func (s *FormulaContext) SetLeaf(v antlr.Token) { s.leaf = v }

func (s *FormulaContext) GetBody() ICompoundContext { return s.body }

func (s *FormulaContext) SetBody(v ICompoundContext) { s.body = v }

func (s *FormulaContext) WORD() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserWORD, 0)
}

func (s *FormulaContext) VARIABLE() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserVARIABLE, 0)
}

func (s *FormulaContext) OPEN() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserOPEN, 0)
}

func (s *FormulaContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserCLOSE, 0)
}

func (s *FormulaContext) Compound() ICompoundContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICompoundContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICompoundContext)
}

func (s *FormulaContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FormulaContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SUOKIFParser) Formula() (localctx IFormulaContext) {
	localctx = NewFormulaContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, SUOKIFParserRULE_formula)
	var _la int

	p.SetState(65)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SUOKIFParserVARIABLE, SUOKIFParserWORD:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(60)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*FormulaContext).leaf = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == SUOKIFParserVARIABLE || _la == SUOKIFParserWORD) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*FormulaContext).leaf = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case SUOKIFParserOPEN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(61)
			p.Match(SUOKIFParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(62)

			var _x = p.Compound()

			localctx.(*FormulaContext).body = _x
		}
		{
			p.SetState(63)
			p.Match(SUOKIFParserCLOSE)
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

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLeaf returns the leaf token.
	GetLeaf() antlr.Token

	// SetLeaf sets the leaf token.
	SetLeaf(antlr.Token)

	// GetBody returns the body rule contexts.
	GetBody() ICompoundContext

	// SetBody sets the body rule contexts.
	SetBody(ICompoundContext)

	// Getter signatures
	WORD() antlr.TerminalNode
	VARIABLE() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	STRING() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	AND() antlr.TerminalNode
	OR() antlr.TerminalNode
	NOT() antlr.TerminalNode
	IF() antlr.TerminalNode
	IFF() antlr.TerminalNode
	XOR() antlr.TerminalNode
	FORALL() antlr.TerminalNode
	EXISTS() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	Compound() ICompoundContext

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	leaf   antlr.Token
	body   ICompoundContext
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SUOKIFParserRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SUOKIFParserRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = new(ExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SUOKIFParserRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) GetLeaf() antlr.Token { return s.leaf }

func (s *ExpressionContext) SetLeaf(v antlr.Token) { s.leaf = v }

func (s *ExpressionContext) GetBody() ICompoundContext { return s.body }

func (s *ExpressionContext) SetBody(v ICompoundContext) { s.body = v }

func (s *ExpressionContext) WORD() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserWORD, 0)
}

func (s *ExpressionContext) VARIABLE() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserVARIABLE, 0)
}

func (s *ExpressionContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserNUMBER, 0)
}

func (s *ExpressionContext) STRING() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserSTRING, 0)
}

func (s *ExpressionContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserEQUALS, 0)
}

func (s *ExpressionContext) AND() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserAND, 0)
}

func (s *ExpressionContext) OR() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserOR, 0)
}

func (s *ExpressionContext) NOT() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserNOT, 0)
}

func (s *ExpressionContext) IF() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserIF, 0)
}

func (s *ExpressionContext) IFF() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserIFF, 0)
}

func (s *ExpressionContext) XOR() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserXOR, 0)
}

func (s *ExpressionContext) FORALL() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserFORALL, 0)
}

func (s *ExpressionContext) EXISTS() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserEXISTS, 0)
}

func (s *ExpressionContext) OPEN() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserOPEN, 0)
}

func (s *ExpressionContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserCLOSE, 0)
}

func (s *ExpressionContext) Compound() ICompoundContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICompoundContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICompoundContext)
}

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SUOKIFParser) Expression() (localctx IExpressionContext) {
	localctx = NewExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, SUOKIFParserRULE_expression)
	var _la int

	p.SetState(72)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SUOKIFParserEQUALS, SUOKIFParserAND, SUOKIFParserOR, SUOKIFParserNOT, SUOKIFParserIF, SUOKIFParserIFF, SUOKIFParserXOR, SUOKIFParserFORALL, SUOKIFParserEXISTS, SUOKIFParserNUMBER, SUOKIFParserVARIABLE, SUOKIFParserSTRING, SUOKIFParserWORD:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(67)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ExpressionContext).leaf = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&114680) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ExpressionContext).leaf = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case SUOKIFParserOPEN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(68)
			p.Match(SUOKIFParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(69)

			var _x = p.Compound()

			localctx.(*ExpressionContext).body = _x
		}
		{
			p.SetState(70)
			p.Match(SUOKIFParserCLOSE)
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

// IItemContext is an interface to support dynamic dispatch.
type IItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetRow returns the row token.
	GetRow() antlr.Token

	// SetRow sets the row token.
	SetRow(antlr.Token)

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// Getter signatures
	ROW() antlr.TerminalNode
	Expression() IExpressionContext

	// IsItemContext differentiates from other interfaces.
	IsItemContext()
}

type ItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	row    antlr.Token
	value  IExpressionContext
}

func NewEmptyItemContext() *ItemContext {
	var p = new(ItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SUOKIFParserRULE_item
	return p
}

func InitEmptyItemContext(p *ItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SUOKIFParserRULE_item
}

func (*ItemContext) IsItemContext() {}

func NewItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemContext {
	var p = new(ItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SUOKIFParserRULE_item

	return p
}

func (s *ItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ItemContext) GetRow() antlr.Token { return s.row }

func (s *ItemContext) SetRow(v antlr.Token) { s.row = v }

func (s *ItemContext) GetValue() IExpressionContext { return s.value }

func (s *ItemContext) SetValue(v IExpressionContext) { s.value = v }

func (s *ItemContext) ROW() antlr.TerminalNode {
	return s.GetToken(SUOKIFParserROW, 0)
}

func (s *ItemContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SUOKIFParser) Item() (localctx IItemContext) {
	localctx = NewItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, SUOKIFParserRULE_item)
	p.SetState(76)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SUOKIFParserROW:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(74)

			var _m = p.Match(SUOKIFParserROW)

			localctx.(*ItemContext).row = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SUOKIFParserOPEN, SUOKIFParserEQUALS, SUOKIFParserAND, SUOKIFParserOR, SUOKIFParserNOT, SUOKIFParserIF, SUOKIFParserIFF, SUOKIFParserXOR, SUOKIFParserFORALL, SUOKIFParserEXISTS, SUOKIFParserNUMBER, SUOKIFParserVARIABLE, SUOKIFParserSTRING, SUOKIFParserWORD:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(75)

			var _x = p.Expression()

			localctx.(*ItemContext).value = _x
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
