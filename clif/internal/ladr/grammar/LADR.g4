// The input language of Prover9 and Mace4.
//
// A file may declare operators of its own at any point, so no grammar can know
// which symbols they are. This one finds the brackets and commas of a statement,
// and the reader then applies the declarations to each run of items between them.
// For the same reason a run of special characters is one token here, which the
// reader cuts into the symbols that are declared. The grammar is LL(1).
grammar LADR;

statement
    : body=run STOP
    ;

run
    : (items+=item)+
    ;

item
    : symbol=(ORDINARY | SPECIAL | QUOTED)
    | OPEN members+=run (COMMA members+=run)* CLOSE
    | OPEN_LIST (members+=run (COMMA members+=run)* (COLON tail=run)?)? CLOSE_LIST
    ;

OPEN       : '(';
CLOSE      : ')';
OPEN_LIST  : '[';
CLOSE_LIST : ']';
COMMA      : ',';
COLON      : ':';
STOP       : '.';

ORDINARY : [a-zA-Z0-9_$]+;
SPECIAL  : [-+*/\\^<>=`~?@&|!#';]+;
QUOTED   : '"' ~'"'* '"';

SPACE : [ \t\r\n\u000B\f]+;
// The reader finds where a comment ends: at the end of its line, or after END% if it starts with %BEGIN.
COMMENT : '%';

UNCLOSED_QUOTE : '"';
OTHER          : .;
