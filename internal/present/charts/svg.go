package charts

import (
	"fmt"
	"io"
	"regexp"
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgsvg"
)

// A text's own quotation marks are escaped, so this finds only attributes.
var styleAttribute = regexp.MustCompile(`style="[^"]*"`)

// svgCanvas writes SVG that looks the same to a reader who lacks our font. The SVG has no style attribute, which a
// page's policy may forbid.
type svgCanvas struct {
	*vgsvg.Canvas
	textWidths []vg.Length
}

func newSVGCanvas(width, height vg.Length) *svgCanvas {
	return &svgCanvas{Canvas: vgsvg.New(width, height)}
}

func (c *svgCanvas) FillString(face font.Face, at vg.Point, text string) {
	c.textWidths = append(c.textWidths, face.Width(text))
	c.Canvas.FillString(face, at, text)
}

// WriteTo holds each text to its width in our font, so that a wider font overruns no legend.
func (c *svgCanvas) WriteTo(w io.Writer) (int64, error) {
	var drawn strings.Builder
	if _, err := c.Canvas.WriteTo(&drawn); err != nil {
		return 0, err
	}
	parts := strings.Split(styleAttribute.ReplaceAllStringFunc(drawn.String(), asAttributes), "<text ")
	for i, width := range c.textWidths {
		parts[i+1] = fmt.Sprintf(`textLength="%.1f" lengthAdjust="spacingAndGlyphs" %s`, width.Points(), parts[i+1])
	}
	n, err := io.WriteString(w, strings.Join(parts, "<text "))
	return int64(n), err
}

// asAttributes turns style="fill:none;stroke:#000000" into fill="none" stroke="#000000".
func asAttributes(style string) string {
	var attributes []string
	for declaration := range strings.SplitSeq(style[len(`style="`):len(style)-1], ";") {
		name, value, _ := strings.Cut(declaration, ":")
		if name == "font-family" {
			value += ", Arial, Helvetica, sans-serif"
		}
		if value != "" && value != "normal" {
			attributes = append(attributes, name+`="`+value+`"`)
		}
	}
	return strings.Join(attributes, " ")
}
