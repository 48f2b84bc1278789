package archive

import (
	"context"
	"errors"
	"fmt"
)

// Limits bound the reading of one request, across all its files and archives.
type Limits struct {
	FileBytes     int64 // of any one file, which is held whole while it is read
	UnpackedBytes int64 // from archives and workbooks, with each use of a workbook's shared string
	Files         int64 // taken from archives and folders
	Rows, Cells   int64 // kept
}

// Local is the limits for a user's own machine.
var Local = Limits{FileBytes: 512 << 20, UnpackedBytes: 4 << 30, Files: 50_000, Rows: 50_000_000, Cells: 250_000_000}

// cellBytes is the length of text that counts as one more cell.
const cellBytes = 24

// ErrOverLimit is in the error of a request that goes past one of its limits.
var ErrOverLimit = errors.New("over the limit")

// Budget is what one request has spent of its limits. It also ends the reading when the request's caller has gone.
// It is for one goroutine.
type Budget struct {
	ctx           context.Context
	limits, spent Limits
	over          error
	store         store

	fingerprinting bool
	fingerprints   []Fingerprint
}

// store is where the paths of a request lead.
type store interface {
	load(path string, limit int) ([]byte, error)
	isFolder(path string) bool
}

// NewBudget begins a command, whose paths name files and folders on this machine.
func NewBudget(ctx context.Context, limits Limits) *Budget {
	return &Budget{ctx: ctx, limits: limits, store: disk{}}
}

// NewUploadBudget begins a request to a server, whose paths can name only the files that came with it.
func NewUploadBudget(ctx context.Context, limits Limits, uploads *Uploads) *Budget {
	return &Budget{ctx: ctx, limits: limits, store: uploads}
}

// Load gives a file's bytes, which must not be changed. It refuses a file over the limit without reading it.
func (b *Budget) Load(path string, limit int) ([]byte, error) {
	if err := b.Err(); err != nil {
		return nil, err
	}
	data, err := b.store.load(path, limit)
	if err == nil {
		b.fingerprint(path, data)
	}
	return data, err
}

// LimitRows lowers the limit on rows, for a call whose answer has room for only so many.
func (b *Budget) LimitRows(rows int64) { b.limits.Rows = min(b.limits.Rows, rows) }

// Err is the reason to stop reading, if there is one. Once there is one, there always is.
func (b *Budget) Err() error {
	if b.over != nil {
		return b.over
	}
	return b.ctx.Err()
}

func (b *Budget) exceed(format string, args ...any) error {
	b.over = fmt.Errorf("is %w of %s", ErrOverLimit, fmt.Sprintf(format, args...))
	return b.over
}

// Hold checks the size of a file that is to be held whole.
func (b *Budget) Hold(size int64) error {
	if size > b.limits.FileBytes {
		return b.exceed("%d MiB for one file, once unpacked", b.limits.FileBytes>>20)
	}
	return b.Err()
}

// Unpack spends bytes.
func (b *Budget) Unpack(size int64) error {
	if err := b.foresee(size); err != nil {
		return err
	}
	b.spent.UnpackedBytes += size
	return nil
}

func (b *Budget) foresee(size int64) error {
	if size > b.limits.UnpackedBytes-b.spent.UnpackedBytes {
		return b.exceed("%d MiB that the files of one request may unpack to", b.limits.UnpackedBytes>>20)
	}
	return b.Err()
}

// Foresee refuses files at once if the sizes that they state come to more than is left. It spends nothing.
func (b *Budget) Foresee(files ...[]byte) error {
	var size int64
	for _, data := range files {
		size += statedSize(data)
	}
	return b.foresee(size)
}

// Keep spends rows, and the cells that are kept of them.
func (b *Budget) Keep(rows int, cells ...string) error {
	b.spent.Rows += int64(rows)
	for _, cell := range cells {
		b.spent.Cells += int64(1 + len(cell)/cellBytes)
	}
	switch {
	case b.spent.Rows > b.limits.Rows:
		return b.exceed("%d rows in the files of one request", b.limits.Rows)
	case b.spent.Cells > b.limits.Cells:
		return b.exceed("%d cells kept from the files of one request, where each %d bytes of text count as a cell",
			b.limits.Cells, cellBytes)
	}
	return b.Err()
}

// KeepValues spends the cells that some values of a case, or entries of a list, count as.
func (b *Budget) KeepValues(values int) error {
	const cellsPerValue = 8 // A value takes up to 400 bytes.
	b.spent.Cells += cellsPerValue * int64(values)
	if b.spent.Cells > b.limits.Cells {
		return b.exceed("the values that a case or a list of entries may hold on a server")
	}
	return b.Err()
}

func (b *Budget) takeFile() error {
	b.spent.Files++
	if b.spent.Files > b.limits.Files {
		return b.exceed("%d files in the archives and folders of one request", b.limits.Files)
	}
	return b.Err()
}
