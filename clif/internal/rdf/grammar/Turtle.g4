// RDF 1.1 Turtle, which includes N-Triples.
//
// The grammar is LL(1), and wider than Turtle where the reader can say better what
// is wrong: it takes any term as a subject, and any escape in an IRI or a string.
//
// ANTLR caches transitions for ASCII only. So the input shows the lexer U+0001 for any
// other character that may start a name, U+0002 for one that may only continue a name,
// and U+0003 for the rest.
grammar Turtle;

statement
    : AT_PREFIX label=NAMESPACE address=IRI STOP
    | PREFIX label=NAMESPACE address=IRI
    | AT_BASE address=IRI STOP
    | BASE address=IRI
    | subject=term said=properties? STOP
    ;

properties
    : items+=property (SEMICOLON items+=property?)*
    ;

property
    : verb=(IRI | NAMESPACE | NAME | A) objects+=term (COMMA objects+=term)*
    ;

term
    : atom=(IRI | NAMESPACE | NAME | BLANK | INTEGER | DECIMAL | DOUBLE | BOOLEAN)
    | atom=(STRING | LONG_STRING) (language=(LANGUAGE | AT_PREFIX | AT_BASE) | CARETS datatype=(IRI | NAMESPACE | NAME))?
    | atom=OPEN_BLANK said=properties? CLOSE_BLANK
    | atom=OPEN_LIST members+=term* CLOSE_LIST
    ;

AT_PREFIX   : '@prefix';
AT_BASE     : '@base';
PREFIX      : [Pp] [Rr] [Ee] [Ff] [Ii] [Xx];
BASE        : [Bb] [Aa] [Ss] [Ee];
A           : 'a';
BOOLEAN     : 'true' | 'false';
STOP        : '.';
SEMICOLON   : ';';
COMMA       : ',';
CARETS      : '^^';
OPEN_BLANK  : '[';
CLOSE_BLANK : ']';
OPEN_LIST   : '(';
CLOSE_LIST  : ')';

IRI       : '<' IN_IRI* '>';
NAMESPACE : LABEL? ':';
NAME      : LABEL? ':' (LETTER | [_:0-9] | ESCAPE) ((IN_NAME | [.:] | ESCAPE)* (IN_NAME | ':' | ESCAPE))?;
BLANK     : '_:' (LETTER | [_0-9]) ((IN_NAME | '.')* IN_NAME)?;
LANGUAGE  : '@' [a-zA-Z]+ ('-' [a-zA-Z0-9]+)*;

INTEGER : [+-]? DIGITS;
DECIMAL : [+-]? DIGITS? '.' DIGITS;
DOUBLE  : [+-]? (DIGITS ('.' DIGITS?)? | '.' DIGITS) [eE] [+-]? DIGITS;

STRING      : '"' IN_DOUBLE* '"' | '\'' IN_SINGLE* '\'';
LONG_STRING : '"""' IN_LONG_DOUBLE* '"""' | '\'\'\'' IN_LONG_SINGLE* '\'\'\'';

SPACE   : [ \t\r\n]+;
COMMENT : '#' ~[\r\n]*;

UNCLOSED_STRING      : '"' IN_DOUBLE* | '\'' IN_SINGLE*;
UNCLOSED_LONG_STRING : '"""' IN_LONG_DOUBLE* | '\'\'\'' IN_LONG_SINGLE*;
UNCLOSED_IRI         : '<' IN_IRI*;
WORD                 : LABEL;
OTHER                : .;

fragment LETTER         : [a-zA-Z\u0001];
fragment IN_NAME        : LETTER | [_\-0-9\u0002];
fragment LABEL          : LETTER ((IN_NAME | '.')* IN_NAME)?;
fragment ESCAPE         : '%' [0-9a-fA-F] [0-9a-fA-F] | '\\' [_~.\-!$&'()*+,;=/?#@%];
fragment DIGITS         : [0-9]+;
fragment IN_IRI         : ~[<>\r\n];
fragment IN_DOUBLE      : ~["\\\r\n] | '\\' ~[\r\n];
fragment IN_SINGLE      : ~['\\\r\n] | '\\' ~[\r\n];
fragment IN_LONG_DOUBLE : ('"' '"'?)? (~["\\] | '\\' .);
fragment IN_LONG_SINGLE : ('\'' '\''?)? (~['\\] | '\\' .);
