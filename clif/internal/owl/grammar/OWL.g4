// The tokens of OWL 2's functional-style syntax. All its constructs have the form Name(item ...), and
// which items each takes is a table in signature.go, which the other syntaxes of OWL share.
lexer grammar OWL;

OPEN: '(';
CLOSE: ')';
EQUALS: '=';
CARETS: '^^';
IRI: '<' ~[<> \t\r\n]* '>';
STRING: '"' (~["\\] | '\\' ["\\])* '"';
LANGUAGE: '@' [a-zA-Z]+ ('-' [a-zA-Z0-9]+)*;
// A keyword, a number, a prefixed name or a node ID.
WORD: ~[()=^<>"@# \t\r\n] ~[()=^<>"@ \t\r\n]*;
COMMENT: '#' ~[\r\n]*;
SPACE: [ \t\r\n]+;
OTHER: .;
