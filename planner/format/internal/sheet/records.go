package sheet

// Records lays items with named fields out as a Sheet, whose first row is the header.
type Records struct {
	Sheet
	columnOf map[string]int
}

// Field is one named value of an item.
type Field struct{ Name, Value string }

// NewRecords starts with the given columns; others follow as they are met.
func NewRecords(unit string, columns ...string) *Records {
	r := &Records{Sheet: Sheet{Unit: unit, Rows: []Row{{Cells: columns}}}, columnOf: map[string]int{}}
	for i, name := range columns {
		r.columnOf[name] = i
	}
	return r
}

// Len counts the items.
func (r *Records) Len() int { return len(r.Rows) - 1 }

// Add appends an item: the cells of the first columns, which no field
// replaces, and then its fields. Of two with one name the first counts.
func (r *Records) Add(number int, leading []string, fields []Field) error {
	if r.Len() == MaxRows {
		return ErrTooMany
	}
	cells := make([]string, len(leading), len(leading)+min(len(fields), MaxColumns))
	for i, cell := range leading {
		cells[i] = Trim(cell)
	}
	for _, field := range fields {
		value := Trim(field.Value)
		column, known := r.columnOf[field.Name]
		if value == "" || known && column < len(leading) || !known && len(r.columnOf) == MaxColumns {
			continue
		}
		if !known {
			column = len(r.columnOf)
			r.columnOf[field.Name], r.Rows[0].Cells = column, append(r.Rows[0].Cells, field.Name)
		}
		if column >= len(cells) {
			cells = append(cells, make([]string, column+1-len(cells))...)
		}
		if cells[column] == "" {
			cells[column] = value
		}
	}
	r.Rows = append(r.Rows, Row{Number: number, Cells: cells})
	return nil
}
