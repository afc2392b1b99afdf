// CLIF, the Common Logic Interchange Format: the union of the 2007 and 2018
// editions of ISO/IEC 24707, in both spellings of the keywords.
//
// One token decides every choice, so the parser never looks ahead. Labels hold
// what the reader needs of a sentence. Nested phrases have none, so that each
// phrase's tree is garbage as soon as it has been read.
grammar CLIF;

file : phrase* EOF ;

phrase
    : OPEN
      ( keyword=TEXT name=(NAME | ENCLOSED | STRING)? phrase*
      | keyword=TITLE (name=(NAME | ENCLOSED | STRING) | wrapped=commented) phrase*
      | keyword=MODULE (name=(NAME | ENCLOSED) | wrapped=commented) phrase*
      | keyword=RESTRICT terms+=term phrase*
      | keyword=COMMENT name=(STRING | ENCLOSED) phrase*
      | keyword=IMPORTS (name=(NAME | ENCLOSED | STRING) | wrapped=commented)
      | keyword=PREFIX name=(NAME | ENCLOSED | STRING) iri=(NAME | ENCLOSED | STRING)
      | keyword=(EXCLUDES | INDISCOURSE | OUTDISCOURSE) terms+=term*
      | body=form
      )
      CLOSE
    ;

sentence : OPEN (COMMENT comment=(STRING | ENCLOSED) inner=sentence | body=form) CLOSE ;

// A form is what stands between the parentheses of a sentence.
form
    : keyword=EQUALS left=term right=term
    | keyword=(AND | OR) operands+=sentence*
    | keyword=NOT operands+=sentence
    | keyword=(IF | IFF) operands+=sentence operands+=sentence
    | keyword=(FORALL | EXISTS) bound=bindings operands+=sentence
    | head=term arguments+=argument*
    ;

bindings : OPEN items+=binding* CLOSE ;

// A string cannot be bound, but the reader mends one slip that has one here.
binding
    : name=(NAME | ENCLOSED | MARKER | STRING)
    | OPEN
      ( COMMENT (STRING | ENCLOSED) inner=binding
      | (name=(NAME | ENCLOSED | MARKER) | wrapped=commented) restriction=term
      )
      CLOSE
    ;

// A name in a comment. The reader refuses a marker, except in a binding.
commented : OPEN COMMENT (STRING | ENCLOSED) (name=(NAME | ENCLOSED | MARKER) | inner=commented) CLOSE ;

// A role set is legal only as the one argument of an atom. The reader checks
// that, since it would take a second token to decide here.
term
    : leaf=(NAME | ENCLOSED | NUMERAL | STRING)
    | OPEN
      ( COMMENT (STRING | ENCLOSED) inner=term
      | keyword=ROLESET roles+=role*
      | head=term arguments+=argument*
      )
      CLOSE
    ;

argument : marker=MARKER | value=term ;

role : OPEN name=(NAME | ENCLOSED | NUMERAL | STRING) value=term CLOSE ;

OPEN  : '(' ;
CLOSE : ')' ;

EQUALS : '=' ;
AND    : 'and' ;
OR     : 'or' ;
NOT    : 'not' ;
IF     : 'if' ;
IFF    : 'iff' ;
FORALL : 'forall' ;
EXISTS : 'exists' ;

TEXT         : CL 'text' ;
TITLE        : CL 'ttl' ;
MODULE       : CL ('module' | 'domain') ;
RESTRICT     : CL 'restrict' ;
IMPORTS      : CL 'imports' ;
PREFIX       : CL 'prefix' ;
EXCLUDES     : CL 'excludes' ;
INDISCOURSE  : CL 'indiscourse' ;
OUTDISCOURSE : CL 'outdiscourse' ;
COMMENT      : CL 'comment' ;
ROLESET      : CL 'roleset' | 'roleset:' ;

NUMERAL  : [0-9]+ ;
MARKER   : '...' CHARACTER* ;
STRING   : '\'' ('\\' . | ~['\\])* '\'' ;
ENCLOSED : '"' ('\\' . | ~["\\])* '"' ;

// A lexical comment opens only where a token could, so http://x is one name.
NAME
    : ~[\u0000- \u007F()'"/] CHARACTER*
    | '/' (~[\u0000- \u007F()*/] CHARACTER*)?
    ;

SPACE         : [ \t\n\u000B\f\r]+ -> skip ;
LINE_COMMENT  : '//' ~[\n]* -> skip ;
BLOCK_COMMENT : '/*' (~[*] | '*'+ ~[*/])* '*'+ '/' -> skip ;

// The lexer never fails: what is left becomes a token that the reader explains.
UNCLOSED_COMMENT : '/*' ;
UNCLOSED_QUOTE   : ['"] ;
INVALID          : . ;

fragment CL        : 'cl' [-:] ;
fragment CHARACTER : ~[\u0000- \u007F()] ;
