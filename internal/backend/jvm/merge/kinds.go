package merge

import (
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/batak-lang/batak/internal/java/jar"
)

// A joiner makes one file of several, which are in the order of the class path. It fails if one is not well formed.
type joiner func(contents [][]byte) (joined []byte, ok bool)

// joinerOf returns nil unless libraries read such a file from every jar, or it must travel with the code.
func joinerOf(name string) joiner {
	switch name {
	case "reference.conf", "reference-overrides.conf", "application.conf", "version.conf":
		return joinHOCON
	case "META-INF/web-fragment.xml":
		return chooseWebFragment
	case "reference.properties":
		return joinFirstWins
	case "META-INF/spring.factories", "META-INF/spring/aot.factories", "META-INF/spring.components":
		return joinLists
	case "META-INF/spring-configuration-metadata.json", "META-INF/additional-spring-configuration-metadata.json":
		return joinJSONArrays
	case "META-INF/org/apache/logging/log4j/core/config/plugins/Log4j2Plugins.dat":
		return joinLog4jPlugins
	case "META-INF/groovy/org.codehaus.groovy.runtime.ExtensionModule", "META-INF/services/org.codehaus.groovy.runtime.ExtensionModule":
		return joinGroovyModules
	case "META-INF/spring.handlers", "META-INF/spring.schemas", "META-INF/spring.tooling", "META-INF/spring.provides",
		"META-INF/spring-autoconfigure-metadata.properties", "META-INF/spring-devtools.properties",
		"META-INF/io.netty.versions.properties", "META-INF/cxf/bus-extensions.txt", "META-INF/extensions.idx",
		"META-INF/mailcap", "META-INF/mime.types", "META-INF/javamail.providers", "META-INF/javamail.address.map":
		return joinTexts
	}
	isImports := strings.HasPrefix(name, "META-INF/spring/") && (path.Ext(name) == ".imports" || path.Ext(name) == ".replacements")
	if isImports || under(name, "META-INF/services/", "META-INF/sisu/", "META-INF/hk2-locator/") || isLicence(name) {
		return joinTexts
	}
	return nil
}

func under(name string, dirs ...string) bool {
	return slices.ContainsFunc(dirs, func(dir string) bool { return strings.HasPrefix(name, dir) })
}

var licenceName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)^(META-INF/)?((licen[cs]es?|legal|about_files)/.*|about\.html|` +
		`([^/]*[-_.])?(licen[cs]es?|notices?|copying|copyright|dependencies|authors|third-?party|readme|ASL2\.0|AL2\.0|LGPL2\.1)([-_.][^/]*)?)$`)
})

func isLicence(name string) bool {
	switch path.Ext(name) {
	case ".class", ".properties", ".xml", ".json", ".yml", ".yaml", ".jar", ".pdf", ".key", ".dat", ".bin":
		return false // a program reads these, whatever they are called
	}
	return licenceName().MatchString(name)
}

// isInert reports whether no program misses a later file of this name: a class, of which a class path too gives only
// the first, or what is for the tools that build, document or install a jar.
func isInert(name string) bool {
	_, name = jar.Versioned(name)
	if slices.Contains([]string{".class", ".kotlin_module", ".DS_Store", ".api_description", ".options"}, path.Ext(name)) ||
		slices.Contains([]string{"package.html", "overview.html"}, path.Base(name)) {
		return true
	}
	return under(name, "META-INF/maven/", "META-INF/native-image/", "META-INF/proguard/", "META-INF/com.android.tools/",
		"META-INF/gradle/", "META-INF/jandex.idx", "META-INF/eclipse.inf", "OSGI-INF/", "OSGI-OPT/", "__MACOSX/")
}
