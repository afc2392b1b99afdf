// The Prolog-like notation of .rho and .acd programs. One token decides every choice.
//
// As in Prolog, operators come from a table, and a name applies to a parenthesis
// only if it touches it. So a term is a row of pieces here, which operators.go
// in the folder above makes into a tree.
grammar Rules;

// In ACD text the scanner gives these types to @ <=> \ and |.
tokens { AT, SIMPLIFIES, WITHIN, PIPE }

statement : (NECK directive=term | head=literal (NECK conditions=body)?) END ;

query : ASK? conditions=body END? EOF ;

// A hedge on its own needs no parentheses.
hedge : elements=list EOF ;

body : literals+=literal (COMMA literals+=literal)* ;

// A literal that is only a term is a fact, a comparison, an evaluation or a type test.
literal
    : left=term
      ( APPLY input=pattern arrow=(GIVES | GIVES_NOT) output=pattern
      | DEFINES definition=term
      )?
    ;

pattern : alternatives+=term (BAR alternatives+=term)* ;

// What a term of a rule is, its name, context, head, guard or body, follows from the signs around it.
acdStatement
    : ( NECK directive=term
      | first=term (AT named=term)? (within=WITHIN head=term)? arrow=(SIMPLIFIES | GIVES) right=term (PIPE guarded=term)?
      ) END
    ;

acdGoal : ASK? goal=term END? EOF ;

list : terms+=term (COMMA terms+=term)* ;

term : pieces+=piece+ ;

piece
    : leaf=(WORD | SYMBOL | QUOTED | STRING | INTEGER | REAL)
    | OPEN elements=list? CLOSE
    | OPEN_LIST (elements=list (PIPE tail=term)?)? CLOSE_LIST
    ;

OPEN       : '(' ;
CLOSE      : ')' ;
OPEN_LIST  : '[' ;
CLOSE_LIST : ']' ;
COMMA      : ',' ;
BAR        : '|' ;
END        : '.' ;
NECK       : ':-' ;
ASK        : '?-' ;
APPLY      : '::' ;
DEFINES    : ':=' ;
GIVES      : '==>' ;
GIVES_NOT  : '=\\=>' ;

// The scanner shows the lexer an ASCII character of the same class for any other.
INTEGER : [0-9]+ | '0x' [0-9a-fA-F]+ | '0o' [0-7]+ | '0b' [01]+ ;
REAL    : [0-9]+ ('.' [0-9]+ EXPONENT? | EXPONENT) ;
WORD    : [a-zA-Z_] [a-zA-Z0-9_]* ;
SYMBOL  : (SIGN | '*') (SIGN | [*/])* | '/' ((SIGN | '/') (SIGN | [*/])*)? ;
QUOTED  : '\'' ('\'\'' | '\\' . | ~['\\\n])* '\'' ;
STRING  : '"' ('""' | '\\' . | ~["\\\n])* '"' ;

SPACE : ([ \t\n\u000B\f\r]+ | '%' ~[\n]* | '/*' .*? '*/') ;

// The lexer never fails: what is left becomes a token that the reader explains.
UNCLOSED_COMMENT : '/*' ;
UNCLOSED_QUOTE   : ['"] ;
INVALID          : . ;

fragment EXPONENT : [eE] [+\-]? [0-9]+ ;
fragment SIGN     : [+\-\\^<>=~:?@#&$] ;
