// The untyped first-order languages of TPTP: FOF and CNF.
//
// The grammar is LL(1), and wider than TPTP where the reader can say better what
// is wrong: it takes any chain of connectives, any term as an atom, and any
// formula as a clause. No word is reserved, so the reader looks at the first word
// of a statement and picks its rule.
grammar TPTP;

annotated
    : language=WORD OPEN label=(WORD | QUOTED | NUMBER | VARIABLE) COMMA role=WORD (MINUS subrole)? COMMA
      body=formula (COMMA annotation)? CLOSE STOP
    ;

include
    : WORD OPEN path=QUOTED (COMMA (STAR | selected=selection))? CLOSE STOP
    ;

selection
    : OPEN_LIST names+=(WORD | QUOTED | NUMBER | VARIABLE) (COMMA names+=(WORD | QUOTED | NUMBER | VARIABLE))* CLOSE_LIST
    ;

formula
    : operands+=unit (connectives+=(AND | OR | IMPLIES | IMPLIED | IFF | XOR | NOR | NAND) operands+=unit)*
    ;

unit
    : NOT negated=unit
    | quantifier=(FORALL | EXISTS) bound=variables COLON body=unit
    | OPEN inner=formula CLOSE
    | left=term (relation=(EQUAL | UNEQUAL) right=term)?
    ;

variables
    : OPEN_LIST names+=VARIABLE (COMMA names+=VARIABLE)* CLOSE_LIST
    ;

term
    : head=(WORD | QUOTED | DEFINED | VARIABLE | NUMBER | DISTINCT) (OPEN arguments+=term (COMMA arguments+=term)* CLOSE)?
    ;

subrole
    : (WORD | QUOTED) (OPEN annotation CLOSE)?
    ;

// Annotations carry no meaning, and may quote formulas of any TPTP language.
annotation
    : (OPEN annotation CLOSE | OPEN_LIST annotation CLOSE_LIST | ~(OPEN | CLOSE | OPEN_LIST | CLOSE_LIST | STOP))*
    ;

OPEN       : '(';
CLOSE      : ')';
OPEN_LIST  : '[';
CLOSE_LIST : ']';
COMMA      : ',';
STOP       : '.';
COLON      : ':';
MINUS      : '-';
STAR       : '*';
NOT        : '~';
FORALL     : '!';
EXISTS     : '?';
EQUAL      : '=';
UNEQUAL    : '!=';
AND        : '&';
OR         : '|';
IMPLIES    : '=>';
IMPLIED    : '<=';
IFF        : '<=>';
XOR        : '<~>';
NOR        : '~|';
NAND       : '~&';

WORD     : [a-z] ALPHANUMERIC*;
VARIABLE : [A-Z] ALPHANUMERIC*;
DEFINED  : '$' '$'? [a-z] ALPHANUMERIC*;
NUMBER   : [+-]? DIGITS ('/' DIGITS | ('.' DIGITS)? ([eE] [+-]? DIGITS)?);
QUOTED   : '\'' IN_SINGLE* '\'';
DISTINCT : '"' IN_DOUBLE* '"';

SPACE   : [ \t\r\n\u000B\f]+;
COMMENT : '%' ~'\n'* | '/*' IN_COMMENT* '*'+ '/';

UNCLOSED_QUOTE   : '\'' IN_SINGLE* | '"' IN_DOUBLE*;
UNCLOSED_COMMENT : '/*' IN_COMMENT* '*'*;
OTHER            : .;

fragment ALPHANUMERIC : [a-zA-Z0-9_];
fragment DIGITS       : [0-9]+;
fragment IN_SINGLE    : ~['\\\n] | '\\' ~'\n';
fragment IN_DOUBLE    : ~["\\\n] | '\\' ~'\n';
fragment IN_COMMENT   : ~'*' | '*'+ ~[*/];
