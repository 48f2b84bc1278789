// Package manual serves the pages of docs/ as HTML.
package manual

import (
	"cmp"
	_ "embed"
	"io/fs"
	"net/http"
	"path"
	"strings"
	"sync"
)

// Prefix is the path under which the manual is served.
const Prefix = "/manual/"

const (
	pagePolicy = "default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'; " +
		"frame-ancestors 'none'"
	picturePolicy = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox"
)

//go:embed style.css
var style []byte

// Handler serves each PATH.md of docs at /manual/PATH, with its pictures, and README.md at /manual/ too.
// The pages may link to the examples, which the caller serves at /examples/.
func Handler(docs, examples fs.FS) http.Handler {
	rendered := sync.OnceValues(func() (map[string][]byte, error) { return renderAll(docs, examples) })
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", pagePolicy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "no-referrer")
		name := strings.TrimPrefix(r.URL.Path, Prefix)
		switch path.Ext(name) {
		case ".svg", ".png", ".jpg":
			w.Header().Set("Content-Security-Policy", picturePolicy)
			http.ServeFileFS(w, r, docs, name)
			return
		}
		if name == "style.css" {
			w.Header().Set("Content-Type", "text/css; charset=utf-8")
			_, _ = w.Write(style)
			return
		}
		pages, err := rendered()
		if err != nil {
			http.Error(w, "the manual cannot be shown: "+err.Error(), http.StatusInternalServerError)
			return
		}
		page, found := pages[cmp.Or(strings.TrimSuffix(name, ".md"), "README")]
		if !found {
			http.Error(w, "the manual has no such page; "+Prefix+" lists them", http.StatusNotFound)
			return
		}
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		_, _ = w.Write(page)
	})
}
