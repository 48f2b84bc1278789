package manual

import (
	"bytes"
	"fmt"
	"html"
	"io/fs"
	"net/url"
	"path"
	"strings"
	"unicode"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"
)

// frame takes a page's title, the way from its folder to the manual's, and its body.
const frame = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%[1]s · Wetbulb</title>
<link rel="stylesheet" href="%[2]sstyle.css">
<link rel="icon" href="%[2]s../workbench/icon.svg">
<nav><b>Wetbulb</b> <a href="%[2]s../">Workbench</a> <a href="%[2]s">Manual</a></nav>
<main>
%[3]s</main>
</html>
`

// renderAll gives the pages by their paths, without the ending.
func renderAll(docs, examples fs.FS) (map[string][]byte, error) {
	pages := map[string][]byte{}
	err := fs.WalkDir(docs, ".", func(file string, _ fs.DirEntry, err error) error {
		name, isPage := strings.CutSuffix(file, ".md")
		if err != nil || !isPage {
			return err
		}
		source, err := fs.ReadFile(docs, file)
		if err != nil {
			return err
		}
		pages[name], err = render(file, source, examples)
		return err
	})
	return pages, err
}

// render leaves out any raw HTML, as goldmark does unless it is told otherwise.
func render(file string, source []byte, examples fs.FS) ([]byte, error) {
	markdown := goldmark.New(goldmark.WithExtensions(
		extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute)),
	))
	document := markdown.Parser().Parse(text.NewReader(source))
	title := ""
	anchors := map[string]int{}
	for _, heading := range all[*ast.Heading](document) {
		words := wordsOf(heading, source)
		if title == "" {
			title = words
		}
		heading.SetAttributeString("id", []byte(anchor(words, anchors)))
	}
	for _, link := range all[*ast.Link](document) {
		redirect(link, path.Dir(file), source, examples)
	}
	var body bytes.Buffer
	err := markdown.Renderer().Render(&body, source, document)
	toTop := "./" + strings.Repeat("../", strings.Count(file, "/"))
	return fmt.Appendf(nil, frame, html.EscapeString(title), toTop, body.Bytes()), err
}

// all finds the nodes of one type, in order.
func all[T ast.Node](parent ast.Node) (found []T) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		if wanted, ok := node.(T); ok {
			found = append(found, wanted)
		}
		found = append(found, all[T](node)...)
	}
	return found
}

func wordsOf(node ast.Node, source []byte) string {
	var words strings.Builder
	for _, part := range all[*ast.Text](node) {
		words.Write(part.Value(source))
	}
	return words.String()
}

// anchor names a heading as GitHub does, so that one link serves both. It counts the names that a page has used.
func anchor(heading string, used map[string]int) string {
	name := strings.Map(func(r rune) rune {
		switch {
		case r == ' ':
			return '-'
		case r == '-' || r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
	used[name]++
	if used[name] > 1 {
		return fmt.Sprintf("%s-%d", name, used[name]-1)
	}
	return name
}

// redirect points a link at what the gateway serves. One to any other file of the project becomes that file's path.
func redirect(link *ast.Link, folder string, source []byte, examples fs.FS) {
	target, err := url.Parse(string(link.Destination))
	if err != nil || target.IsAbs() {
		return
	}
	inProject, leavesDocs := strings.CutPrefix(path.Join(folder, target.Path), "../")
	if !leavesDocs {
		target.Path = strings.TrimSuffix(target.Path, ".md")
		link.Destination = []byte(target.String())
		return
	}
	if example, isExample := strings.CutPrefix(inProject+"/", "examples/"); isExample {
		if _, err := fs.Stat(examples, path.Clean(example)); err == nil {
			return
		}
	}
	words := wordsOf(link, source)
	parent := link.Parent()
	for link.HasChildren() {
		parent.InsertBefore(parent, link, link.FirstChild())
	}
	if !strings.Contains(words, inProject) {
		parent.InsertBefore(parent, link, ast.NewString([]byte(" ("+inProject+" in the source)")))
	}
	parent.RemoveChild(parent, link)
}
