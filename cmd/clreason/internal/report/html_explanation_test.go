package report_test

import (
	"testing"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/prover"
)

func TestPageLeadsWithExplanation(t *testing.T) {
	odd := `"` + markup + `"`
	loader := new(imports.Loader)
	c := checkFiles(t, loader, "sled.clif", `(cl:comment 'a vehicle is a car or a cart [v-1]' (forall (x) (or (Car x) (`+odd+` x))))
(cl:comment '<b>cars</b> have wheels [v-2]' (forall (x) (if (Car x) (exists (w) (has x w)))))
(forall (x) (if (`+odd+` x) (exists (pole) (has x pole))))
(forall (y) (not (has sled y)))`)
	c.Explanation = c.Result.Explain(t.Context())
	b := openCheck(t, c, loader)
	b.Screenshot("explanation")
	wantInert(t, b)
	wantEach(t, b, "section", "e.id", "explanation", "core", "proof")
	wantEach(t, b, "#explanation li", "e.querySelectorAll('.rule').length", "0", "1", "1", "1", "1", "1", "1")
	wantEach(t, b, "#explanation .case code", "e.textContent", "(Car sled)", "("+odd+" sled)")
	wantEach(t, b, "#explanation li:nth-child(3) .remark", "e.textContent", "by v-2 (sled.clif:2): <b>cars</b> have wheels")
	b.Click("#explanation li:nth-child(3) a")
	wantEach(t, b, ":target figcaption", "e.textContent", "sled.clif:2: v-2")
	wantEach(t, b, "#proof > details", "e.open", "false")
	b.Click("#proof > details > summary")
	wantEach(t, b, "#proof > details", "e.open", "true")

	c.Explanation = &prover.Explanation{Unavailable: "time ran out"}
	b = openCheck(t, c, loader)
	wantEach(t, b, "#explanation p", "e.textContent", "There is no explanation: time ran out.")
	wantEach(t, b, "#proof > details", "e.open", "true")
}
