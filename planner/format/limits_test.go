package format

import (
	"fmt"
	"strings"
	"testing"
)

// manySites writes that many sites in each format.
func manySites(t testing.TB, sites int) map[string]string {
	each := func(form string) string {
		var text strings.Builder
		for i := range sites {
			fmt.Fprintf(&text, form, i+1, 44+float64(i)/30011, -110-float64(i*7919%20011)/20011, i%9+1)
		}
		return text.String()
	}
	return map[string]string{
		"csv":     "name,lat,lon,weight\n" + each("Site %d,%.6f,%.6f,%d\n"),
		"minutes": "name,position,weight\n" + each("Site %d,N44°%.3f' W110°30.3',%[4]d\n"),
		"typed":   each("Site %d: %.6f, %.6f %d\n"),
		"gpx":     "<gpx>" + each(`<wpt lat="%.6[2]f" lon="%.6[3]f"><name>Site %[1]d</name><extensions><weight>%[4]d</weight></extensions></wpt>`+"\n") + "</gpx>",
		"kml":     "<kml>" + each("<Placemark><name>Site %d</name><Point><coordinates>%.6[3]f,%.6[2]f,%[4]d</coordinates></Point></Placemark>\n") + "</kml>",
		"geojson": `{"features": [` + strings.TrimSuffix(each(`{"type":"Feature","properties":{"name":"Site %d","weight":%[4]d},"geometry":{"type":"Point","coordinates":[%.6[3]f,%.6[2]f]}},`), ",") + "]}",
		"xlsx": workbook(t, "<row>"+textCells("name", "lat", "lon", "weight")+"</row>"+
			each(`<row><c r="A%[1]d" t="inlineStr"><is><t>Site %[1]d</t></is></c><c r="B%[1]d"><v>%.6[2]f</v></c><c r="C%[1]d"><v>%.6[3]f</v></c><c r="D%[1]d"><v>%[4]d</v></c></row>`)),
	}
}

func TestLimitOnSites(t *testing.T) {
	texts := manySites(t, 20001)
	for _, name := range []string{"csv", "gpx", "geojson", "xlsx"} {
		wantRefusal(t, texts[name], "20,000")
	}
	wantRefusal(t, "x,y\n"+strings.Repeat("1,2\n", 1e6), "20,000")
	if got := mustRead(t, "x,y\n"+strings.Repeat("1,2\n", 20000), Options{}); len(got.Scenario.Sites) != 20000 {
		t.Errorf("%d sites of 20,000 were read", len(got.Scenario.Sites))
	}
}

func TestLimitOnSize(t *testing.T) {
	half := strings.Repeat(" ", MaxBytes/2+1)
	wantRefusal(t, half+half, "32 MB")
	wantRefusal(t, zipped(t, "doc.kml", half, "picture.png", half), "unpacked", "32 MB")
}

func TestLimitOnNesting(t *testing.T) {
	nested := func(levels int) string {
		return "<kml>" + strings.Repeat("<Folder>", levels-4) + "<Placemark><Point><coordinates>8,47</coordinates></Point></Placemark>" + strings.Repeat("</Folder>", levels-4) + "</kml>"
	}
	wantSites(t, nested(64), Options{}, "1 47 8 1")
	wantRefusal(t, "\n"+nested(65), "line 2", "64 levels")
	tags := strings.Repeat("<a>", 70)
	for _, harmless := range []string{"<!--" + tags + "-->", "<![CDATA[" + tags + "]]>", "<?note " + tags + "?>", strings.Repeat(`<a b='>' c=">"/>`, 70)} {
		wantSites(t, strings.Replace(nested(64), "<kml>", "<kml>"+harmless, 1), Options{}, "1 47 8 1")
	}
	wantRefusal(t, "<kml><br></kml>"+tags, "<br> is closed by </kml>")
	wantRefusal(t, `{"features": [{"geometry": `+strings.Repeat(`{"geometries": [`, 1e4), "64 levels")
	wantSites(t, `[{"id": "a", "note": "\"`+strings.Repeat("[", 70)+`", "lat": 47, "lon": 8}]`, Options{}, "a 47 8 1")
	wantRefusal(t, strings.Repeat("[", 1e4), "64 levels")
	wantRefusal(t, workbook(t, strings.Repeat("<a>", 1e4)), "64 levels")
}

func BenchmarkRead20000(b *testing.B) {
	for name, text := range manySites(b, 20000) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if got, err := Read(name, []byte(text), Options{}); err != nil || len(got.Scenario.Sites) != 20000 {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkRefuseLateNesting(b *testing.B) {
	for name, text := range map[string]string{
		"xml":  "<kml>" + strings.Repeat("<a>b</a>", MaxBytes/9) + strings.Repeat("<a>", 70),
		"json": `{"a": [` + strings.Repeat("[1,2],", MaxBytes/7) + strings.Repeat("[", 70),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := Read(name, []byte(text), Options{}); err == nil || !strings.Contains(err.Error(), "64 levels") {
					b.Fatal(err)
				}
			}
		})
	}
}
