package pom

import "testing"

func TestActivation(t *testing.T) {
	system := func(pairs ...string) string { return tag("os", tags(pairs...)) }
	property := func(pairs ...string) string { return tag("property", tags(pairs...)) }
	for activation, want := range map[string]bool{
		"": false, tags("jdk=17"): true, tags("jdk=1.8"): false, tags("jdk=!1.8"): true, tags("jdk=!17"): false,
		tags("jdk=[11,)"): true, tags("jdk=[1.8,11)"): false, tags("jdk=(,17]"): false, tags("jdk=[17.0.2,18)"): true,
		tags("jdk=(17.0.2,)"): false, tags("jdk=[9"): true, tags("jdk=[21,"): false,

		system("family=unix"): true, system("family=Linux"): true, system("family=mac"): false, system("family=!windows"): true,
		system("name=linux", "arch=amd64"): true, system("name=Linux", "arch=aarch64"): false, system("version=5"): false,
		tags("jdk=17") + system("family=windows"): false,

		property("name=p"): false, property("name=!p"): true, property("name=p", "value=!x"): true,
		property("name=p", "value=x"): false, property("name=os.name", "value=Linux"): true, property("name=env.PATH"): false,

		tag("file", tags("exists=profile.go")): false, tag("file", tags("missing=nothing")): false,
	} {
		p := shelf{"a:1": tag("profiles", profile(activation, needs("x:1")))}.mustRead(t)
		if got := len(p.Dependencies) == 1; got != want {
			t.Errorf("%s: active = %v, want %v", activation, got, want)
		}
	}
}

func TestEnvironment(t *testing.T) {
	s := shelf{"a:1": properties("v=1") + tag("profiles", profile(
		tag("os", tags("family=mac", "name=mac os x", "arch=aarch64"))+tag("property", tags("name=v")), needs("x:${v}")))}
	mac := Environment{OS: "darwin", Arch: "arm64", Properties: map[string]string{"v": "2"}}
	if p, err := NewReader(s, mac).Effective(t.Context(), at("a")); err != nil || show(p.Dependencies) != "x:2" {
		t.Errorf("got %v, %v; want x:2", p, err)
	}
}
