% A list stands for a hedge as well as for a chain of cons.
:- include(queens).
