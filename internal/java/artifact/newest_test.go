package artifact

import (
	"strings"
	"testing"
)

func TestNewest(t *testing.T) {
	for _, tt := range []struct {
		published  string
		like, want Version
	}{
		{"1.9 1.10 2.0-rc1 2.0-SNAPSHOT", "", "1.10"},
		{"2.0-M1", "", ""},
		{"23.0 33.4-android 33.4-jre 33.5-android", "", "33.4-jre"},
		{"1.0-android", "", "1.0-android"},
		{"1.2 1.2-jdk5 1.1", "", "1.2"},
		{"1.2 1.2-sp1", "", "1.2-sp1"},
		{"3.2.2 20040616", "", "3.2.2"},
		{"20231013 20240303", "", "20240303"},

		{"1.0 1.2 1.3-beta 2.0", "1.0", "1.2"},
		{"1.0 1.2", "1.3-rc1", "1.3-rc1"},
		{"1.0 1.3", "1.3-rc1", "1.3"},
		{"31.1-android 31.1-jre", "31.0-android", "31.1-android"},
		{"31.1-android 31.1-jre 31.2-android", "31.0-jre", "31.1-jre"},
		{"12.8.jre8 12.8.jre11", "12.6.jre8", "12.8.jre8"},
		{"4.1.9.Final 4.1.10.Final 4.2.0.CR1", "4.1.9.Final", "4.1.10.Final"},
		{"9.4.56.v20240826 9.4.57", "9.4.1.v20170120", "9.4.57"},
	} {
		var versions []Version
		for word := range strings.FieldsSeq(tt.published) {
			versions = append(versions, Version(word))
		}
		got, _ := Newest(versions)
		if tt.like != "" {
			got = NewestLike(versions, tt.like)
		}
		if got != tt.want {
			t.Errorf("of %s, like %q: got %q, want %q", tt.published, tt.like, got, tt.want)
		}
	}
}
