//go:build js

package game

import (
	"image"
	"math"
	"unsafe"

	"github.com/hajimehoshi/ebiten/v2"

	"searchroute/game/internal/board"
	"searchroute/game/internal/mesh"
)

// The conversion compiles only while the two vertices have the same fields.
var _ = ebiten.Vertex(mesh.Vertex{})

// renderer puts the board's frames on the GPU.
type renderer struct {
	shader *ebiten.Shader
	frame  board.Frame
	cache  *ebiten.Image
}

type triangleTarget interface {
	DrawTrianglesShader32([]ebiten.Vertex, []uint32, *ebiten.Shader, *ebiten.DrawTrianglesShaderOptions)
}

func newRenderer() (*renderer, error) {
	shader, err := ebiten.NewShader([]byte(mesh.Shader))
	return &renderer{shader: shader}, err
}

func (r *renderer) prepare(frame board.Frame) {
	r.frame = frame
	if frame.ToCache == nil {
		return
	}
	size := image.Pt(int(math.Round(frame.CacheSize.X)), int(math.Round(frame.CacheSize.Y)))
	if r.cache != nil && r.cache.Bounds().Size() != size {
		r.cache.Deallocate()
		r.cache = nil
	}
	if r.cache == nil {
		r.cache = ebiten.NewImageWithOptions(image.Rectangle{Max: size}, &ebiten.NewImageOptions{Unmanaged: true})
	}
	r.cache.Clear()
	r.draw(r.cache, frame.ToCache)
}

func (r *renderer) present(screen ebiten.FinalScreen) {
	if at := r.frame.CacheAt; at != nil {
		options := ebiten.DrawImageOptions{Blend: ebiten.BlendCopy}
		if at.Scale != 1 {
			options.Filter, options.DisableMipmaps = ebiten.FilterLinear, true
		}
		options.GeoM.Scale(at.Scale, at.Scale)
		options.GeoM.Translate(math.Round(at.Corner.X), math.Round(at.Corner.Y))
		screen.DrawImage(r.cache, &options)
	}
	r.draw(screen, r.frame.Layers)
}

func (r *renderer) draw(target triangleTarget, layers []*mesh.Mesh) {
	for _, m := range layers {
		vertices := unsafe.Slice((*ebiten.Vertex)(unsafe.Pointer(unsafe.SliceData(m.Vertices))), len(m.Vertices))
		target.DrawTrianglesShader32(vertices, m.Indices, r.shader, nil)
	}
}
