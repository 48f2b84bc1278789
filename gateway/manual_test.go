package gateway_test

import (
	"html"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/wetbulb/wetbulb/docs"
	"github.com/wetbulb/wetbulb/gateway"
	"github.com/wetbulb/wetbulb/gateway/internal/manual"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

func TestEveryLinkOfTheManualLeadsSomewhereWithoutAToken(t *testing.T) {
	e := start(t, nil, func(c *gateway.Config) { c.Authenticate = func(string) bool { return false } })
	fetched := map[string]string{}
	fetch := func(path string) string {
		if _, ok := fetched[path]; !ok {
			fetched[path] = string(e.expect("GET", path, "", http.StatusOK))
		}
		return fetched[path]
	}
	links := regexp.MustCompile(`<[a-z][^<>]* (?:href|src)="([^"]*)"`)
	files := slices.Concat(rpctest.Must(fs.Glob(docs.Files, "*.md")), rpctest.Must(fs.Glob(docs.Files, "*/*.md")))
	for _, file := range files {
		name := strings.TrimSuffix(file, ".md")
		if name != "README" && !strings.Contains(fetch("/manual/"), `href="`+name+`"`) {
			t.Errorf("the contents lack %s", name)
		}
		page := &url.URL{Path: "/manual/" + name}
		for _, link := range links.FindAllStringSubmatch(fetch(page.Path), -1) {
			target := rpctest.Must(page.Parse(html.UnescapeString(link[1])))
			if target.IsAbs() {
				continue
			}
			if text := fetch(target.Path); target.Fragment != "" && !strings.Contains(text, `id="`+target.Fragment+`"`) {
				t.Errorf("%s links to %s, which has no such heading", file, link[1])
			}
		}
	}
	for _, picture := range rpctest.Must(fs.Glob(docs.Files, "pictures/*")) {
		if fetched["/manual/"+picture] == "" {
			t.Errorf("no page shows %s", picture)
		}
	}
	e.expect("GET", "/manual/docs.go", "", http.StatusNotFound, "/manual/ lists them")
}

func TestTheManualRunsNothingOfItsOwn(t *testing.T) {
	const source = "# A <b>title</b>\n\n<script>run()</script>\n\n[a](javascript:run()) " +
		"[the `rules`](../CONTRIBUTING.md)\n\n" +
		"## PM10, at `--units us`\n\n## PM10, at `--units us`\n\n| a |\n|--:|\n| [b](cli.md#units) |\n"
	recorder := httptest.NewRecorder()
	handler := manual.Handler(fstest.MapFS{"page.md": {Data: []byte(source)}}, fstest.MapFS{})
	handler.ServeHTTP(recorder, httptest.NewRequestWithContext(t.Context(), "GET", "/manual/page", nil))
	page := recorder.Body.String()
	for words, wanted := range map[string]bool{
		"<script": false, "javascript:": false, "<b>title": false, "style=": false,
		"<title>A title": true, `id="pm10-at---units-us"`: true, `id="pm10-at---units-us-1"`: true,
		`href="cli#units"`: true, "the <code>rules</code> (CONTRIBUTING.md in the source)": true,
	} {
		if strings.Contains(page, words) != wanted {
			t.Errorf("%q: want it to be there: %v, in\n%s", words, wanted, page)
		}
	}
	if policy := recorder.Header().Get("Content-Security-Policy"); !strings.HasPrefix(policy, "default-src 'none'") {
		t.Error(policy)
	}
}
