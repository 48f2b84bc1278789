package upload

import (
	"context"
	"errors"
	"runtime/debug"

	"golang.org/x/sync/semaphore"

	"github.com/wetbulb/wetbulb/internal/contract/workload"
	"github.com/wetbulb/wetbulb/internal/files/archive"
)

// A file can take many times its size to read, so a process reads few at once. Small requests have readers of their
// own, and never wait for a large one.
var (
	smallReaders = semaphore.NewWeighted(2)
	largeReader  = semaphore.NewWeighted(1)

	smallLimits = archive.Limits{FileBytes: 4 << 20, UnpackedBytes: 8 << 20, Files: 50, Rows: 30_000, Cells: 400_000}
	// limits are those of any request. An archive gives no larger file than could be sent unpacked.
	limits = archive.Limits{
		FileBytes: 64 << 20, UnpackedBytes: 512 << 20, Files: 1000, Rows: 1_600_000, Cells: 10_000_000,
	}
)

// What a reader takes at its limits, beyond the request. A file's size says little of that, as it may be packed.
const (
	smallReaderBytes = 48 << 20
	largeReaderBytes = 600 << 20
)

// softMemoryBytes is where the collector starts to work harder during a large read. Left alone, it lets the heap grow
// to twice what is in use.
const softMemoryBytes = 700 << 20

// ReadNamed runs read, whose paths can name only the uploads, when a reader is free and the server has the memory.
// It may be run twice. What it keeps is for the caller to reserve.
func ReadNamed(ctx context.Context, uploads *archive.Uploads, read func(*archive.Budget) error) error {
	files := uploads.Contents()
	if len(files) == 0 {
		return read(archive.NewUploadBudget(ctx, limits, uploads))
	}
	return withReader(ctx, files, uploads, read)
}

// withReader runs read when a reader is free. A request is taken to be small until it proves not to be, and is then
// read again from the start.
func withReader(ctx context.Context, files [][]byte, named *archive.Uploads, read func(*archive.Budget) error) error {
	small := archive.NewUploadBudget(ctx, smallLimits, named)
	large := archive.NewUploadBudget(ctx, limits, named)
	err := holding(ctx, smallReaders, smallReaderBytes, func() error {
		if err := large.Foresee(files...); err != nil {
			return err
		}
		if err := small.Foresee(files...); err != nil {
			return err
		}
		return read(small)
	})
	if large.Err() != nil || !errors.Is(small.Err(), archive.ErrOverLimit) {
		return err
	}
	return holding(ctx, largeReader, largeReaderBytes, func() error {
		usual := debug.SetMemoryLimit(-1)
		debug.SetMemoryLimit(min(usual, softMemoryBytes))
		defer debug.SetMemoryLimit(usual)
		defer debug.FreeOSMemory()
		return read(large)
	})
}

// holding does some work with one of the readers, and its memory.
func holding(ctx context.Context, readers *semaphore.Weighted, bytes int64, work func() error) error {
	if err := readers.Acquire(ctx, 1); err != nil {
		return err
	}
	defer readers.Release(1)
	step, release := workload.ForStep(ctx)
	defer release()
	if err := workload.Reserve(step, bytes); err != nil {
		return err
	}
	return work()
}
