package saturate

type entry[T comparable] struct {
	priority int64
	value    T
}

// A heap gives the least priority first. container/heap would box every entry.
type heap[T comparable] []entry[T]

func (h *heap[T]) push(priority int64, value T) {
	e := entry[T]{priority, value}
	*h = append(*h, e)
	a, i := *h, len(*h)-1
	for ; i > 0 && a[(i-1)/2].priority > e.priority; i = (i - 1) / 2 {
		a[i] = a[(i-1)/2]
	}
	a[i] = e
}

func (h *heap[T]) pop() T {
	a := *h
	top, last := a[0].value, a[len(a)-1]
	a = a[:len(a)-1]
	*h = a
	if len(a) == 0 {
		return top
	}
	i := 0
	for child := 1; child < len(a); child = 2*i + 1 {
		if child+1 < len(a) && a[child+1].priority < a[child].priority {
			child++
		}
		if a[child].priority >= last.priority {
			break
		}
		a[i], i = a[child], child
	}
	a[i] = last
	return top
}
