// Code generated from Turtle.g4 by ANTLR 4.13.1. DO NOT EDIT.

package grammar // Turtle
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

type TurtleParser struct {
	*antlr.BaseParser
}

var TurtleParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func turtleParserInit() {
	staticData := &TurtleParserStaticData
	staticData.LiteralNames = []string{
		"", "'@prefix'", "'@base'", "", "", "'a'", "", "'.'", "';'", "','",
		"'^^'", "'['", "']'", "'('", "')'",
	}
	staticData.SymbolicNames = []string{
		"", "AT_PREFIX", "AT_BASE", "PREFIX", "BASE", "A", "BOOLEAN", "STOP",
		"SEMICOLON", "COMMA", "CARETS", "OPEN_BLANK", "CLOSE_BLANK", "OPEN_LIST",
		"CLOSE_LIST", "IRI", "NAMESPACE", "NAME", "BLANK", "LANGUAGE", "INTEGER",
		"DECIMAL", "DOUBLE", "STRING", "LONG_STRING", "SPACE", "COMMENT", "UNCLOSED_STRING",
		"UNCLOSED_LONG_STRING", "UNCLOSED_IRI", "WORD", "OTHER",
	}
	staticData.RuleNames = []string{
		"statement", "properties", "property", "term",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 31, 70, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 1, 0, 1,
		0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1,
		0, 3, 0, 23, 8, 0, 1, 0, 1, 0, 3, 0, 27, 8, 0, 1, 1, 1, 1, 1, 1, 3, 1,
		32, 8, 1, 5, 1, 34, 8, 1, 10, 1, 12, 1, 37, 9, 1, 1, 2, 1, 2, 1, 2, 1,
		2, 5, 2, 43, 8, 2, 10, 2, 12, 2, 46, 9, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3,
		3, 3, 53, 8, 3, 1, 3, 1, 3, 3, 3, 57, 8, 3, 1, 3, 1, 3, 1, 3, 5, 3, 62,
		8, 3, 10, 3, 12, 3, 65, 9, 3, 1, 3, 3, 3, 68, 8, 3, 1, 3, 0, 0, 4, 0, 2,
		4, 6, 0, 5, 2, 0, 5, 5, 15, 17, 3, 0, 6, 6, 15, 18, 20, 22, 1, 0, 23, 24,
		2, 0, 1, 2, 19, 19, 1, 0, 15, 17, 80, 0, 26, 1, 0, 0, 0, 2, 28, 1, 0, 0,
		0, 4, 38, 1, 0, 0, 0, 6, 67, 1, 0, 0, 0, 8, 9, 5, 1, 0, 0, 9, 10, 5, 16,
		0, 0, 10, 11, 5, 15, 0, 0, 11, 27, 5, 7, 0, 0, 12, 13, 5, 3, 0, 0, 13,
		14, 5, 16, 0, 0, 14, 27, 5, 15, 0, 0, 15, 16, 5, 2, 0, 0, 16, 17, 5, 15,
		0, 0, 17, 27, 5, 7, 0, 0, 18, 19, 5, 4, 0, 0, 19, 27, 5, 15, 0, 0, 20,
		22, 3, 6, 3, 0, 21, 23, 3, 2, 1, 0, 22, 21, 1, 0, 0, 0, 22, 23, 1, 0, 0,
		0, 23, 24, 1, 0, 0, 0, 24, 25, 5, 7, 0, 0, 25, 27, 1, 0, 0, 0, 26, 8, 1,
		0, 0, 0, 26, 12, 1, 0, 0, 0, 26, 15, 1, 0, 0, 0, 26, 18, 1, 0, 0, 0, 26,
		20, 1, 0, 0, 0, 27, 1, 1, 0, 0, 0, 28, 35, 3, 4, 2, 0, 29, 31, 5, 8, 0,
		0, 30, 32, 3, 4, 2, 0, 31, 30, 1, 0, 0, 0, 31, 32, 1, 0, 0, 0, 32, 34,
		1, 0, 0, 0, 33, 29, 1, 0, 0, 0, 34, 37, 1, 0, 0, 0, 35, 33, 1, 0, 0, 0,
		35, 36, 1, 0, 0, 0, 36, 3, 1, 0, 0, 0, 37, 35, 1, 0, 0, 0, 38, 39, 7, 0,
		0, 0, 39, 44, 3, 6, 3, 0, 40, 41, 5, 9, 0, 0, 41, 43, 3, 6, 3, 0, 42, 40,
		1, 0, 0, 0, 43, 46, 1, 0, 0, 0, 44, 42, 1, 0, 0, 0, 44, 45, 1, 0, 0, 0,
		45, 5, 1, 0, 0, 0, 46, 44, 1, 0, 0, 0, 47, 68, 7, 1, 0, 0, 48, 52, 7, 2,
		0, 0, 49, 53, 7, 3, 0, 0, 50, 51, 5, 10, 0, 0, 51, 53, 7, 4, 0, 0, 52,
		49, 1, 0, 0, 0, 52, 50, 1, 0, 0, 0, 52, 53, 1, 0, 0, 0, 53, 68, 1, 0, 0,
		0, 54, 56, 5, 11, 0, 0, 55, 57, 3, 2, 1, 0, 56, 55, 1, 0, 0, 0, 56, 57,
		1, 0, 0, 0, 57, 58, 1, 0, 0, 0, 58, 68, 5, 12, 0, 0, 59, 63, 5, 13, 0,
		0, 60, 62, 3, 6, 3, 0, 61, 60, 1, 0, 0, 0, 62, 65, 1, 0, 0, 0, 63, 61,
		1, 0, 0, 0, 63, 64, 1, 0, 0, 0, 64, 66, 1, 0, 0, 0, 65, 63, 1, 0, 0, 0,
		66, 68, 5, 14, 0, 0, 67, 47, 1, 0, 0, 0, 67, 48, 1, 0, 0, 0, 67, 54, 1,
		0, 0, 0, 67, 59, 1, 0, 0, 0, 68, 7, 1, 0, 0, 0, 9, 22, 26, 31, 35, 44,
		52, 56, 63, 67,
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

// TurtleParserInit initializes any static state used to implement TurtleParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewTurtleParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func TurtleParserInit() {
	staticData := &TurtleParserStaticData
	staticData.once.Do(turtleParserInit)
}

// NewTurtleParser produces a new parser instance for the optional input antlr.TokenStream.
func NewTurtleParser(input antlr.TokenStream) *TurtleParser {
	TurtleParserInit()
	this := new(TurtleParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &TurtleParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Turtle.g4"

	return this
}

// TurtleParser tokens.
const (
	TurtleParserEOF                  = antlr.TokenEOF
	TurtleParserAT_PREFIX            = 1
	TurtleParserAT_BASE              = 2
	TurtleParserPREFIX               = 3
	TurtleParserBASE                 = 4
	TurtleParserA                    = 5
	TurtleParserBOOLEAN              = 6
	TurtleParserSTOP                 = 7
	TurtleParserSEMICOLON            = 8
	TurtleParserCOMMA                = 9
	TurtleParserCARETS               = 10
	TurtleParserOPEN_BLANK           = 11
	TurtleParserCLOSE_BLANK          = 12
	TurtleParserOPEN_LIST            = 13
	TurtleParserCLOSE_LIST           = 14
	TurtleParserIRI                  = 15
	TurtleParserNAMESPACE            = 16
	TurtleParserNAME                 = 17
	TurtleParserBLANK                = 18
	TurtleParserLANGUAGE             = 19
	TurtleParserINTEGER              = 20
	TurtleParserDECIMAL              = 21
	TurtleParserDOUBLE               = 22
	TurtleParserSTRING               = 23
	TurtleParserLONG_STRING          = 24
	TurtleParserSPACE                = 25
	TurtleParserCOMMENT              = 26
	TurtleParserUNCLOSED_STRING      = 27
	TurtleParserUNCLOSED_LONG_STRING = 28
	TurtleParserUNCLOSED_IRI         = 29
	TurtleParserWORD                 = 30
	TurtleParserOTHER                = 31
)

// TurtleParser rules.
const (
	TurtleParserRULE_statement  = 0
	TurtleParserRULE_properties = 1
	TurtleParserRULE_property   = 2
	TurtleParserRULE_term       = 3
)

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLabel returns the label token.
	GetLabel() antlr.Token

	// GetAddress returns the address token.
	GetAddress() antlr.Token

	// SetLabel sets the label token.
	SetLabel(antlr.Token)

	// SetAddress sets the address token.
	SetAddress(antlr.Token)

	// GetSubject returns the subject rule contexts.
	GetSubject() ITermContext

	// GetSaid returns the said rule contexts.
	GetSaid() IPropertiesContext

	// SetSubject sets the subject rule contexts.
	SetSubject(ITermContext)

	// SetSaid sets the said rule contexts.
	SetSaid(IPropertiesContext)

	// Getter signatures
	AT_PREFIX() antlr.TerminalNode
	STOP() antlr.TerminalNode
	NAMESPACE() antlr.TerminalNode
	IRI() antlr.TerminalNode
	PREFIX() antlr.TerminalNode
	AT_BASE() antlr.TerminalNode
	BASE() antlr.TerminalNode
	Term() ITermContext
	Properties() IPropertiesContext

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	label   antlr.Token
	address antlr.Token
	subject ITermContext
	said    IPropertiesContext
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TurtleParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TurtleParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TurtleParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) GetLabel() antlr.Token { return s.label }

func (s *StatementContext) GetAddress() antlr.Token { return s.address }

func (s *StatementContext) SetLabel(v antlr.Token) { s.label = v }

func (s *StatementContext) SetAddress(v antlr.Token) { s.address = v }

func (s *StatementContext) GetSubject() ITermContext { return s.subject }

func (s *StatementContext) GetSaid() IPropertiesContext { return s.said }

func (s *StatementContext) SetSubject(v ITermContext) { s.subject = v }

func (s *StatementContext) SetSaid(v IPropertiesContext) { s.said = v }

func (s *StatementContext) AT_PREFIX() antlr.TerminalNode {
	return s.GetToken(TurtleParserAT_PREFIX, 0)
}

func (s *StatementContext) STOP() antlr.TerminalNode {
	return s.GetToken(TurtleParserSTOP, 0)
}

func (s *StatementContext) NAMESPACE() antlr.TerminalNode {
	return s.GetToken(TurtleParserNAMESPACE, 0)
}

func (s *StatementContext) IRI() antlr.TerminalNode {
	return s.GetToken(TurtleParserIRI, 0)
}

func (s *StatementContext) PREFIX() antlr.TerminalNode {
	return s.GetToken(TurtleParserPREFIX, 0)
}

func (s *StatementContext) AT_BASE() antlr.TerminalNode {
	return s.GetToken(TurtleParserAT_BASE, 0)
}

func (s *StatementContext) BASE() antlr.TerminalNode {
	return s.GetToken(TurtleParserBASE, 0)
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

func (s *StatementContext) Properties() IPropertiesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPropertiesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPropertiesContext)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TurtleParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, TurtleParserRULE_statement)
	var _la int

	p.SetState(26)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TurtleParserAT_PREFIX:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(8)
			p.Match(TurtleParserAT_PREFIX)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(9)

			var _m = p.Match(TurtleParserNAMESPACE)

			localctx.(*StatementContext).label = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(10)

			var _m = p.Match(TurtleParserIRI)

			localctx.(*StatementContext).address = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(11)
			p.Match(TurtleParserSTOP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TurtleParserPREFIX:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(12)
			p.Match(TurtleParserPREFIX)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(13)

			var _m = p.Match(TurtleParserNAMESPACE)

			localctx.(*StatementContext).label = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(14)

			var _m = p.Match(TurtleParserIRI)

			localctx.(*StatementContext).address = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TurtleParserAT_BASE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(15)
			p.Match(TurtleParserAT_BASE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(16)

			var _m = p.Match(TurtleParserIRI)

			localctx.(*StatementContext).address = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(17)
			p.Match(TurtleParserSTOP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TurtleParserBASE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(18)
			p.Match(TurtleParserBASE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(19)

			var _m = p.Match(TurtleParserIRI)

			localctx.(*StatementContext).address = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TurtleParserBOOLEAN, TurtleParserOPEN_BLANK, TurtleParserOPEN_LIST, TurtleParserIRI, TurtleParserNAMESPACE, TurtleParserNAME, TurtleParserBLANK, TurtleParserINTEGER, TurtleParserDECIMAL, TurtleParserDOUBLE, TurtleParserSTRING, TurtleParserLONG_STRING:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(20)

			var _x = p.Term()

			localctx.(*StatementContext).subject = _x
		}
		p.SetState(22)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&229408) != 0 {
			{
				p.SetState(21)

				var _x = p.Properties()

				localctx.(*StatementContext).said = _x
			}

		}
		{
			p.SetState(24)
			p.Match(TurtleParserSTOP)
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

// IPropertiesContext is an interface to support dynamic dispatch.
type IPropertiesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_property returns the _property rule contexts.
	Get_property() IPropertyContext

	// Set_property sets the _property rule contexts.
	Set_property(IPropertyContext)

	// GetItems returns the items rule context list.
	GetItems() []IPropertyContext

	// SetItems sets the items rule context list.
	SetItems([]IPropertyContext)

	// Getter signatures
	AllProperty() []IPropertyContext
	Property(i int) IPropertyContext
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode

	// IsPropertiesContext differentiates from other interfaces.
	IsPropertiesContext()
}

type PropertiesContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_property IPropertyContext
	items     []IPropertyContext
}

func NewEmptyPropertiesContext() *PropertiesContext {
	var p = new(PropertiesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TurtleParserRULE_properties
	return p
}

func InitEmptyPropertiesContext(p *PropertiesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TurtleParserRULE_properties
}

func (*PropertiesContext) IsPropertiesContext() {}

func NewPropertiesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PropertiesContext {
	var p = new(PropertiesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TurtleParserRULE_properties

	return p
}

func (s *PropertiesContext) GetParser() antlr.Parser { return s.parser }

func (s *PropertiesContext) Get_property() IPropertyContext { return s._property }

func (s *PropertiesContext) Set_property(v IPropertyContext) { s._property = v }

func (s *PropertiesContext) GetItems() []IPropertyContext { return s.items }

func (s *PropertiesContext) SetItems(v []IPropertyContext) { s.items = v }

func (s *PropertiesContext) AllProperty() []IPropertyContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPropertyContext); ok {
			len++
		}
	}

	tst := make([]IPropertyContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPropertyContext); ok {
			tst[i] = t.(IPropertyContext)
			i++
		}
	}

	return tst
}

func (s *PropertiesContext) Property(i int) IPropertyContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPropertyContext); ok {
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

	return t.(IPropertyContext)
}

func (s *PropertiesContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(TurtleParserSEMICOLON)
}

func (s *PropertiesContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(TurtleParserSEMICOLON, i)
}

func (s *PropertiesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PropertiesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TurtleParser) Properties() (localctx IPropertiesContext) {
	localctx = NewPropertiesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, TurtleParserRULE_properties)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(28)

		var _x = p.Property()

		localctx.(*PropertiesContext)._property = _x
	}
	localctx.(*PropertiesContext).items = append(localctx.(*PropertiesContext).items, localctx.(*PropertiesContext)._property)
	p.SetState(35)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TurtleParserSEMICOLON {
		{
			p.SetState(29)
			p.Match(TurtleParserSEMICOLON)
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

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&229408) != 0 {
			{
				p.SetState(30)

				var _x = p.Property()

				localctx.(*PropertiesContext)._property = _x
			}
			localctx.(*PropertiesContext).items = append(localctx.(*PropertiesContext).items, localctx.(*PropertiesContext)._property)

		}

		p.SetState(37)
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

// IPropertyContext is an interface to support dynamic dispatch.
type IPropertyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetVerb returns the verb token.
	GetVerb() antlr.Token

	// SetVerb sets the verb token.
	SetVerb(antlr.Token)

	// Get_term returns the _term rule contexts.
	Get_term() ITermContext

	// Set_term sets the _term rule contexts.
	Set_term(ITermContext)

	// GetObjects returns the objects rule context list.
	GetObjects() []ITermContext

	// SetObjects sets the objects rule context list.
	SetObjects([]ITermContext)

	// Getter signatures
	AllTerm() []ITermContext
	Term(i int) ITermContext
	IRI() antlr.TerminalNode
	NAMESPACE() antlr.TerminalNode
	NAME() antlr.TerminalNode
	A() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsPropertyContext differentiates from other interfaces.
	IsPropertyContext()
}

type PropertyContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	verb    antlr.Token
	_term   ITermContext
	objects []ITermContext
}

func NewEmptyPropertyContext() *PropertyContext {
	var p = new(PropertyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TurtleParserRULE_property
	return p
}

func InitEmptyPropertyContext(p *PropertyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TurtleParserRULE_property
}

func (*PropertyContext) IsPropertyContext() {}

func NewPropertyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PropertyContext {
	var p = new(PropertyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TurtleParserRULE_property

	return p
}

func (s *PropertyContext) GetParser() antlr.Parser { return s.parser }

func (s *PropertyContext) GetVerb() antlr.Token { return s.verb }

func (s *PropertyContext) SetVerb(v antlr.Token) { s.verb = v }

func (s *PropertyContext) Get_term() ITermContext { return s._term }

func (s *PropertyContext) Set_term(v ITermContext) { s._term = v }

func (s *PropertyContext) GetObjects() []ITermContext { return s.objects }

func (s *PropertyContext) SetObjects(v []ITermContext) { s.objects = v }

func (s *PropertyContext) AllTerm() []ITermContext {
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

func (s *PropertyContext) Term(i int) ITermContext {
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

func (s *PropertyContext) IRI() antlr.TerminalNode {
	return s.GetToken(TurtleParserIRI, 0)
}

func (s *PropertyContext) NAMESPACE() antlr.TerminalNode {
	return s.GetToken(TurtleParserNAMESPACE, 0)
}

func (s *PropertyContext) NAME() antlr.TerminalNode {
	return s.GetToken(TurtleParserNAME, 0)
}

func (s *PropertyContext) A() antlr.TerminalNode {
	return s.GetToken(TurtleParserA, 0)
}

func (s *PropertyContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(TurtleParserCOMMA)
}

func (s *PropertyContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(TurtleParserCOMMA, i)
}

func (s *PropertyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PropertyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TurtleParser) Property() (localctx IPropertyContext) {
	localctx = NewPropertyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, TurtleParserRULE_property)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(38)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*PropertyContext).verb = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&229408) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*PropertyContext).verb = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(39)

		var _x = p.Term()

		localctx.(*PropertyContext)._term = _x
	}
	localctx.(*PropertyContext).objects = append(localctx.(*PropertyContext).objects, localctx.(*PropertyContext)._term)
	p.SetState(44)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TurtleParserCOMMA {
		{
			p.SetState(40)
			p.Match(TurtleParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(41)

			var _x = p.Term()

			localctx.(*PropertyContext)._term = _x
		}
		localctx.(*PropertyContext).objects = append(localctx.(*PropertyContext).objects, localctx.(*PropertyContext)._term)

		p.SetState(46)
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

	// GetAtom returns the atom token.
	GetAtom() antlr.Token

	// GetLanguage returns the language token.
	GetLanguage() antlr.Token

	// GetDatatype returns the datatype token.
	GetDatatype() antlr.Token

	// SetAtom sets the atom token.
	SetAtom(antlr.Token)

	// SetLanguage sets the language token.
	SetLanguage(antlr.Token)

	// SetDatatype sets the datatype token.
	SetDatatype(antlr.Token)

	// GetSaid returns the said rule contexts.
	GetSaid() IPropertiesContext

	// Get_term returns the _term rule contexts.
	Get_term() ITermContext

	// SetSaid sets the said rule contexts.
	SetSaid(IPropertiesContext)

	// Set_term sets the _term rule contexts.
	Set_term(ITermContext)

	// GetMembers returns the members rule context list.
	GetMembers() []ITermContext

	// SetMembers sets the members rule context list.
	SetMembers([]ITermContext)

	// Getter signatures
	IRI() antlr.TerminalNode
	NAMESPACE() antlr.TerminalNode
	NAME() antlr.TerminalNode
	BLANK() antlr.TerminalNode
	INTEGER() antlr.TerminalNode
	DECIMAL() antlr.TerminalNode
	DOUBLE() antlr.TerminalNode
	BOOLEAN() antlr.TerminalNode
	STRING() antlr.TerminalNode
	LONG_STRING() antlr.TerminalNode
	CARETS() antlr.TerminalNode
	LANGUAGE() antlr.TerminalNode
	AT_PREFIX() antlr.TerminalNode
	AT_BASE() antlr.TerminalNode
	CLOSE_BLANK() antlr.TerminalNode
	OPEN_BLANK() antlr.TerminalNode
	Properties() IPropertiesContext
	CLOSE_LIST() antlr.TerminalNode
	OPEN_LIST() antlr.TerminalNode
	AllTerm() []ITermContext
	Term(i int) ITermContext

	// IsTermContext differentiates from other interfaces.
	IsTermContext()
}

type TermContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	atom     antlr.Token
	language antlr.Token
	datatype antlr.Token
	said     IPropertiesContext
	_term    ITermContext
	members  []ITermContext
}

func NewEmptyTermContext() *TermContext {
	var p = new(TermContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TurtleParserRULE_term
	return p
}

func InitEmptyTermContext(p *TermContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TurtleParserRULE_term
}

func (*TermContext) IsTermContext() {}

func NewTermContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TermContext {
	var p = new(TermContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TurtleParserRULE_term

	return p
}

func (s *TermContext) GetParser() antlr.Parser { return s.parser }

func (s *TermContext) GetAtom() antlr.Token { return s.atom }

func (s *TermContext) GetLanguage() antlr.Token { return s.language }

func (s *TermContext) GetDatatype() antlr.Token { return s.datatype }

func (s *TermContext) SetAtom(v antlr.Token) { s.atom = v }

func (s *TermContext) SetLanguage(v antlr.Token) { s.language = v }

func (s *TermContext) SetDatatype(v antlr.Token) { s.datatype = v }

func (s *TermContext) GetSaid() IPropertiesContext { return s.said }

func (s *TermContext) Get_term() ITermContext { return s._term }

func (s *TermContext) SetSaid(v IPropertiesContext) { s.said = v }

func (s *TermContext) Set_term(v ITermContext) { s._term = v }

func (s *TermContext) GetMembers() []ITermContext { return s.members }

func (s *TermContext) SetMembers(v []ITermContext) { s.members = v }

func (s *TermContext) IRI() antlr.TerminalNode {
	return s.GetToken(TurtleParserIRI, 0)
}

func (s *TermContext) NAMESPACE() antlr.TerminalNode {
	return s.GetToken(TurtleParserNAMESPACE, 0)
}

func (s *TermContext) NAME() antlr.TerminalNode {
	return s.GetToken(TurtleParserNAME, 0)
}

func (s *TermContext) BLANK() antlr.TerminalNode {
	return s.GetToken(TurtleParserBLANK, 0)
}

func (s *TermContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(TurtleParserINTEGER, 0)
}

func (s *TermContext) DECIMAL() antlr.TerminalNode {
	return s.GetToken(TurtleParserDECIMAL, 0)
}

func (s *TermContext) DOUBLE() antlr.TerminalNode {
	return s.GetToken(TurtleParserDOUBLE, 0)
}

func (s *TermContext) BOOLEAN() antlr.TerminalNode {
	return s.GetToken(TurtleParserBOOLEAN, 0)
}

func (s *TermContext) STRING() antlr.TerminalNode {
	return s.GetToken(TurtleParserSTRING, 0)
}

func (s *TermContext) LONG_STRING() antlr.TerminalNode {
	return s.GetToken(TurtleParserLONG_STRING, 0)
}

func (s *TermContext) CARETS() antlr.TerminalNode {
	return s.GetToken(TurtleParserCARETS, 0)
}

func (s *TermContext) LANGUAGE() antlr.TerminalNode {
	return s.GetToken(TurtleParserLANGUAGE, 0)
}

func (s *TermContext) AT_PREFIX() antlr.TerminalNode {
	return s.GetToken(TurtleParserAT_PREFIX, 0)
}

func (s *TermContext) AT_BASE() antlr.TerminalNode {
	return s.GetToken(TurtleParserAT_BASE, 0)
}

func (s *TermContext) CLOSE_BLANK() antlr.TerminalNode {
	return s.GetToken(TurtleParserCLOSE_BLANK, 0)
}

func (s *TermContext) OPEN_BLANK() antlr.TerminalNode {
	return s.GetToken(TurtleParserOPEN_BLANK, 0)
}

func (s *TermContext) Properties() IPropertiesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPropertiesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPropertiesContext)
}

func (s *TermContext) CLOSE_LIST() antlr.TerminalNode {
	return s.GetToken(TurtleParserCLOSE_LIST, 0)
}

func (s *TermContext) OPEN_LIST() antlr.TerminalNode {
	return s.GetToken(TurtleParserOPEN_LIST, 0)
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

func (s *TermContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TermContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TurtleParser) Term() (localctx ITermContext) {
	localctx = NewTermContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, TurtleParserRULE_term)
	var _la int

	p.SetState(67)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TurtleParserBOOLEAN, TurtleParserIRI, TurtleParserNAMESPACE, TurtleParserNAME, TurtleParserBLANK, TurtleParserINTEGER, TurtleParserDECIMAL, TurtleParserDOUBLE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(47)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*TermContext).atom = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&7831616) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*TermContext).atom = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case TurtleParserSTRING, TurtleParserLONG_STRING:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(48)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*TermContext).atom = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == TurtleParserSTRING || _la == TurtleParserLONG_STRING) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*TermContext).atom = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(52)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case TurtleParserAT_PREFIX, TurtleParserAT_BASE, TurtleParserLANGUAGE:
			{
				p.SetState(49)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*TermContext).language = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&524294) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*TermContext).language = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case TurtleParserCARETS:
			{
				p.SetState(50)
				p.Match(TurtleParserCARETS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(51)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*TermContext).datatype = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&229376) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*TermContext).datatype = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case TurtleParserA, TurtleParserBOOLEAN, TurtleParserSTOP, TurtleParserSEMICOLON, TurtleParserCOMMA, TurtleParserOPEN_BLANK, TurtleParserCLOSE_BLANK, TurtleParserOPEN_LIST, TurtleParserCLOSE_LIST, TurtleParserIRI, TurtleParserNAMESPACE, TurtleParserNAME, TurtleParserBLANK, TurtleParserINTEGER, TurtleParserDECIMAL, TurtleParserDOUBLE, TurtleParserSTRING, TurtleParserLONG_STRING:

		default:
		}

	case TurtleParserOPEN_BLANK:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(54)

			var _m = p.Match(TurtleParserOPEN_BLANK)

			localctx.(*TermContext).atom = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(56)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&229408) != 0 {
			{
				p.SetState(55)

				var _x = p.Properties()

				localctx.(*TermContext).said = _x
			}

		}
		{
			p.SetState(58)
			p.Match(TurtleParserCLOSE_BLANK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TurtleParserOPEN_LIST:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(59)

			var _m = p.Match(TurtleParserOPEN_LIST)

			localctx.(*TermContext).atom = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(63)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&33007680) != 0 {
			{
				p.SetState(60)

				var _x = p.Term()

				localctx.(*TermContext)._term = _x
			}
			localctx.(*TermContext).members = append(localctx.(*TermContext).members, localctx.(*TermContext)._term)

			p.SetState(65)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(66)
			p.Match(TurtleParserCLOSE_LIST)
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
