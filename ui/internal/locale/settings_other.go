//go:build !windows && !darwin

package locale

func fromSettings() []string { return nil }
