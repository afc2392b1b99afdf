package sat

// An order picks decision variables by VSIDS: each conflict raises the activity
// of its variables by an increment that grows, so that old conflicts fade.
// Variables that no conflict has met stay out of the heap and are taken oldest
// first, which makes a large easy problem cost linear time.
type order struct {
	activity  []float64
	increment float64
	heap      []int32
	place     []int32 // by variable: where it is in the heap, or absent
	fresh     int32   // every variable below it is assigned or in the heap
}

const (
	absent          = -1
	highestActivity = 1e100
	lowestActivity  = 1e-200
)

func (o *order) add() {
	o.activity = append(o.activity, 0)
	o.place = append(o.place, absent)
}

// restore makes a variable that has lost its value a candidate again.
func (o *order) restore(v int32) {
	if o.activity[v] == 0 {
		o.fresh = min(o.fresh, v)
	} else if o.place[v] == absent {
		o.heap = append(o.heap, v)
		o.rise(v, int32(len(o.heap)-1))
	}
}

// bump raises the activity of an assigned variable.
func (o *order) bump(v int32) {
	o.activity[v] += o.increment
	if o.place[v] != absent {
		o.rise(v, o.place[v])
	}
}

func (o *order) decay(factor float64) {
	if o.increment /= factor; o.increment < highestActivity {
		return
	}
	o.increment /= highestActivity
	for v, a := range o.activity {
		if a > 0 {
			o.activity[v] = max(a/highestActivity, lowestActivity)
		}
	}
}

// next returns the best variable that has no value, or absent.
func (o *order) next(values []int8) int32 {
	for len(o.heap) > 0 {
		if v := o.heap[0]; values[2*v] == unset {
			return v
		}
		o.pop()
	}
	for ; int(o.fresh) < len(o.activity); o.fresh++ {
		if values[2*o.fresh] == unset {
			return o.fresh
		}
	}
	return absent
}

func (o *order) rise(v, i int32) {
	for i > 0 {
		parent := o.heap[(i-1)/2]
		if o.activity[parent] >= o.activity[v] {
			break
		}
		o.heap[i], o.place[parent] = parent, i
		i = (i - 1) / 2
	}
	o.heap[i], o.place[v] = v, i
}

func (o *order) pop() {
	n := int32(len(o.heap) - 1)
	heap, activity, v := o.heap[:n], o.activity, o.heap[n]
	o.place[o.heap[0]], o.heap = absent, heap
	if n == 0 {
		return
	}
	i := int32(0)
	for child := int32(1); child < n; child = 2*i + 1 {
		if child+1 < n && activity[heap[child+1]] > activity[heap[child]] {
			child++
		}
		if activity[heap[child]] <= activity[v] {
			break
		}
		heap[i], o.place[heap[child]] = heap[child], i
		i = child
	}
	heap[i], o.place[v] = v, i
}
