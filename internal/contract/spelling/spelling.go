// Package spelling compares names as people write them.
package spelling

import (
	"slices"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"
)

// Key is a name's letters and digits in lower case, so that dry_bulb, Dry-Bulb and dryBulb are one.
func Key(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// Nearest gives the candidate that takes the fewest edits to reach, and their number.
func Nearest(word string, candidates []string) (nearest string, edits int) {
	const longest = 80
	key := []rune(Key(word))
	key = key[:min(len(key), longest)]
	edits = longest + 1
	for _, candidate := range candidates {
		other := []rune(Key(candidate))
		distance := levenshtein.ComputeDistance(string(key), string(other))
		if distance == 2 && sameLetters(key, other) { // Two letters are swapped.
			distance = 1
		}
		if distance < edits {
			nearest, edits = candidate, distance
		}
	}
	return nearest, edits
}

func sameLetters(a, b []rune) bool {
	return slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b)))
}

// IsTypo reports whether so many edits leave enough of a word for its nearest to be worth offering.
func IsTypo(word string, edits int) bool { return 2*edits <= len([]rune(Key(word))) }
