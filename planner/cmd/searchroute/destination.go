package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"
)

func registerOutputPath(cmd *cobra.Command, path *string) {
	cmd.Flags().StringVarP(path, "output", "o", "", "write to a `FILE`, not to standard output")
}

func isStdout(path string) bool { return path == "" || path == "-" }

// checkDestination refuses, before a long search, a path that cannot take its result.
func checkDestination(path, input string) error {
	if isStdout(path) {
		return nil
	}
	if _, err := os.Stat(filepath.Dir(path)); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, errors.Unwrap(err))
	}
	target, _ := os.Stat(path)
	if target != nil && target.IsDir() {
		return fmt.Errorf("cannot write %s: it is a folder", path)
	}
	if source, _ := os.Stat(input); os.SameFile(source, target) {
		return usagef("-o names the input, %s, which would be lost", input)
	}
	return nil
}

func deliver(cmd *cobra.Command, path string, data []byte) error {
	if isStdout(path) {
		_, err := cmd.OutOrStdout().Write(data)
		return err
	}
	if err := replaceFile(path, data); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}

// replaceFile leaves either the old file or the whole new one.
func replaceFile(path string, data []byte) error {
	mode := fs.FileMode(0o666)
	old, _ := os.Stat(path)
	if old != nil && !old.Mode().IsRegular() {
		return os.WriteFile(path, data, mode) // a pipe or a device cannot be replaced
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	draft, err := os.OpenFile(fmt.Sprintf("%s.%d.tmp", path, os.Getpid()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return errors.Unwrap(err)
	}
	defer os.Remove(draft.Name())
	if old != nil {
		_ = draft.Chmod(old.Mode().Perm()) // some file systems have no permissions to keep
	}
	_, err = draft.Write(data)
	if err := errors.Join(err, draft.Sync(), draft.Close()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), path)
}
