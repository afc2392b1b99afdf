// SUO-KIF, the notation of the Suggested Upper Merged Ontology, with xor and equal.
//
// One token decides every choice. A formula may be an argument, and looks like a
// function term unless it starts with a keyword, so one rule serves for both.
// The rules have other names than those of CLIF.g4, whose package they share.
grammar SUOKIF;

base : assertion* EOF ;

assertion : OPEN body=compound CLOSE ;

// A compound is what stands between parentheses.
compound
    : keyword=EQUALS sides+=expression sides+=expression
    | keyword=(AND | OR) operands+=formula*
    | keyword=NOT operands+=formula
    | keyword=(IF | IFF | XOR) operands+=formula operands+=formula
    | keyword=(FORALL | EXISTS) OPEN bound+=(VARIABLE | ROW)* CLOSE operands+=formula
    | head=formula items+=item*
    ;

formula : leaf=(WORD | VARIABLE) | OPEN body=compound CLOSE ;

// An ontology may speak of a keyword, as in (instance equal BinaryPredicate).
expression
    : leaf=(WORD | VARIABLE | NUMBER | STRING | EQUALS | AND | OR | NOT | IF | IFF | XOR | FORALL | EXISTS)
    | OPEN body=compound CLOSE
    ;

item : row=ROW | value=expression ;

// These two come first, as in CLIF.g4, so that they have the same numbers.
OPEN  : '(' ;
CLOSE : ')' ;

EQUALS : '=' | 'equal' ;
AND    : 'and' ;
OR     : 'or' ;
NOT    : 'not' ;
IF     : '=>' ;
IFF    : '<=>' ;
XOR    : 'xor' ;
FORALL : 'forall' ;
EXISTS : 'exists' ;

NUMBER   : [+\-]? ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eE] [+\-]? [0-9]+)? ;
VARIABLE : '?' CHARACTER+ ;
ROW      : '@' CHARACTER+ ;
STRING   : '"' ('\\' . | ~["\\])* '"' ;
WORD     : CHARACTER+ ;

SPACE   : [ \t\n\u000B\f\r]+ -> skip ;
COMMENT : ';' ~[\n]* -> skip ;

// The lexer never fails: what is left becomes a token that the reader explains.
UNCLOSED_QUOTE : '"' ;
INVALID        : . ;

fragment CHARACTER : ~[\u0000- \u007F()";] ;
