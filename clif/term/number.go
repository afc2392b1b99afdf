package term

import (
	"math"
	"math/big"
	"strconv"
	"strings"
	"unsafe"
)

// Numbers are not interned, so that a long computation does not keep them all.
// Compare them with [Equal]. An integer never equals a real.

// Integer returns the integer n.
func Integer(n int64) *Term {
	if 0 <= n && n < int64(len(smallIntegers)) {
		return &smallIntegers[n]
	}
	t := new(Term)
	t.kind, t.index, t.weight, t.number, t.hash = KindInteger, -1, 1, n, hashNumber(KindInteger, n)
	return t
}

var smallIntegers = func() (small [256]Term) {
	for n := range small {
		small[n] = number(KindInteger, int64(n))
	}
	return small
}()

// BigInteger returns the integer n, which the caller must not change afterwards.
func BigInteger(n *big.Int) *Term {
	if n.IsInt64() {
		return Integer(n.Int64())
	}
	t := number(KindInteger, int64(n.Bits()[0]))
	t.hash, t.data = mix(t.hash, uint32(n.BitLen()*n.Sign())), unsafe.Pointer(&writing{big: n})
	return &t
}

// Real returns the real x, which must be finite. There is one zero.
func Real(x float64) *Term {
	if x == 0 {
		x = 0
	}
	t := number(KindReal, int64(math.Float64bits(x)))
	return &t
}

func number(kind Kind, bits int64) Term {
	return Term{kind: kind, index: -1, weight: 1, number: bits, hash: hashNumber(kind, bits)}
}

func hashNumber(kind Kind, bits int64) uint32 {
	return mix(uint32(bits>>32)+uint32(kind), uint32(bits))
}

// Int64 returns the value of t, if it is an integer that fits.
func (t *Term) Int64() (int64, bool) { return t.number, t.kind == KindInteger && t.data == nil }

// BigInt returns the value of an integer, or nil for another term. The caller must not change it.
func (t *Term) BigInt() *big.Int {
	switch {
	case t.kind != KindInteger:
		return nil
	case t.data == nil:
		return big.NewInt(t.number)
	}
	return t.writing().big
}

// Float64 returns the value of t, if it is a real.
func (t *Term) Float64() (float64, bool) {
	return math.Float64frombits(uint64(t.number)), t.kind == KindReal
}

// sameNumber compares two leaves of one kind.
func sameNumber(s, t *Term) bool {
	if s.kind != KindInteger && s.kind != KindReal || s.number != t.number {
		return false
	}
	return s.data == t.data || s.BigInt().Cmp(t.BigInt()) == 0
}

// numberText gives a real a point or an exponent, so that it reads back as a real.
func (t *Term) numberText() string {
	x, isReal := t.Float64()
	if !isReal {
		return t.BigInt().String()
	}
	format := byte('f')
	if size := math.Abs(x); size != 0 && (size < 1e-4 || size >= 1e15) {
		format = 'e'
	}
	mantissa, exponent, scaled := strings.Cut(strconv.FormatFloat(x, format, -1, 64), "e")
	if !strings.Contains(mantissa, ".") {
		mantissa += ".0"
	}
	if scaled {
		return mantissa + "e" + exponent
	}
	return mantissa
}
