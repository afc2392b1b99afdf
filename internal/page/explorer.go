package page

import "encoding/json"

// An Explorer lets the reader search a model for an individual, and shows its facts and its neighbours.
// Its filter also hides those elements of the enclosing .model whose data-subject it does not match.
type Explorer struct {
	Individuals []Individual `json:"individuals"`
	Tables      []Facts      `json:"tables,omitempty"`
	// Marked individuals are listed first, and the first of them is shown at the start.
	Marked []int `json:"marked,omitempty"`
	// Notice says what is left out.
	Notice string `json:"-"`
}

// An Individual is found by any of its texts. Class is such as "a process".
type Individual struct {
	Label string   `json:"label"`
	Class string   `json:"class,omitzero"`
	Names []string `json:"names,omitempty"`
}

// Facts are the rows of a relation or function. The last individual in a function's row is its value.
type Facts struct {
	// Subject is what the filter looks at, and Head what a fact starts with.
	Subject    string  `json:"subject"`
	Head       string  `json:"head"`
	IsFunction bool    `json:"isFunction,omitzero"`
	Rows       [][]int `json:"rows"`
}

// Data returns what the page's script reads.
func (e *Explorer) Data() (string, error) {
	data, err := json.Marshal(e)
	return string(data), err
}
