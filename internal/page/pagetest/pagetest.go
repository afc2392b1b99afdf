// Package pagetest opens pages in Chromium, for tests.
package pagetest

import (
	"context"
	"net/url"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/clreason/clreason/internal/testenv"
)

// A Browser shows one page until the test ends.
type Browser struct {
	tb  testing.TB
	ctx context.Context
}

// Open shows a page from a file of its own.
func Open(tb testing.TB, html []byte) *Browser {
	tb.Helper()
	chromium, path := testenv.Program(tb, "chromium"), filepath.Join(tb.TempDir(), "page.html")
	if err := os.WriteFile(path, html, 0o600); err != nil {
		tb.Fatal(err)
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(chromium), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.WSURLReadTimeout(2*time.Minute),
		// Chromium will not start as root with its sandbox, and everyone else keeps it.
		chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	tb.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	tb.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	tb.Cleanup(cancel)
	b := &Browser{tb, ctx}
	address := url.URL{Scheme: "file", Path: path}
	b.must(chromedp.Do(ctx, chromedp.EmulateViewport(1100, 700), chromedp.Navigate(address.String())))
	return b
}

func (b *Browser) must(err error) {
	b.tb.Helper()
	if err != nil {
		b.tb.Fatal(err)
	}
}

// Click clicks the first element that a CSS selector finds, with the mouse.
func (b *Browser) Click(selector string) {
	b.tb.Helper()
	b.must(chromedp.Do(b.ctx, chromedp.Click(chromedp.CSS(selector))))
}

// Theme sets the reader's preference to light or dark.
func (b *Browser) Theme(name string) {
	b.tb.Helper()
	_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: name}},
	})
	b.must(err)
}

// Screenshot saves name.png in the folder that CLREASON_SCREENSHOTS names, if it is set.
func (b *Browser) Screenshot(name string) {
	b.tb.Helper()
	if dir := os.Getenv("CLREASON_SCREENSHOTS"); dir != "" {
		png, err := chromedp.Run(b.ctx, chromedp.FullScreenshot(100))
		b.must(err)
		b.must(os.WriteFile(filepath.Join(dir, name+".png"), png, 0o600))
	}
}

// Evaluate returns the value of a JavaScript expression.
func Evaluate[T any](b *Browser, expression string) T {
	b.tb.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](expression))
	b.must(err)
	return value
}
