package classlib

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"errors"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/sys/text"
)

// A symbolFile is a JDK's lib/ct.sym: a zip archive of class files without code, which describe older Javas. An entry
// is named VERSIONS/MODULE/PACKAGE/CLASS.sig, where VERSIONS has a digit in base 36 for each Java that it holds for.
//
// Every build for an older Java opens it, and needs few of its 20,000 entries. So the archive's directory is walked in
// place, where archive/zip would make a header for each.
type symbolFile struct {
	file      io.ReaderAt
	directory []byte
}

// The parts of a zip archive (APPNOTE 4.3.7, 4.3.12, 4.3.16).
const (
	zipEndMark, zipEndSize       = "PK\x05\x06", 22
	zipRecordMark, zipRecordSize = "PK\x01\x02", 46
	zipHeaderSize                = 30
	zipStored                    = 0
)

var errDamagedSymbols = errors.New("it is damaged")

func openSymbols(path string) (*symbolFile, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	s := &symbolFile{file: file}
	info, err := file.Stat()
	if err == nil {
		err = s.readDirectory(info.Size())
	}
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return s, nil
}

func (s *symbolFile) readDirectory(size int64) error {
	tail := make([]byte, min(size, zipEndSize+1<<16)) // room for a comment
	if _, err := s.file.ReadAt(tail, size-int64(len(tail))); err != nil {
		return err
	}
	at := bytes.LastIndex(tail, []byte(zipEndMark))
	if at < 0 || at+zipEndSize > len(tail) {
		return errDamagedSymbols
	}
	length, start := u32(tail[at+12:]), u32(tail[at+16:])
	if start+length > size {
		return errDamagedSymbols
	}
	s.directory = make([]byte, length)
	_, err := s.file.ReadAt(s.directory, start)
	return err
}

func u16(b []byte) int   { return int(binary.LittleEndian.Uint16(b)) }
func u32(b []byte) int64 { return int64(binary.LittleEndian.Uint32(b)) }

// A zipRecord is what the directory says of one entry. It ends with the entry's name.
type zipRecord []byte

func (r zipRecord) name() string { return text.String(r[zipRecordSize:]) }

// index lists the classes of one version of Java.
func (s *symbolFile) index(version int) (index, error) {
	type place struct{ module, directory string }
	byDirectory := map[place][]zipRecord{}
	digit := strings.ToUpper(strconv.FormatInt(int64(version), 36))
	for rest := s.directory; len(rest) > 0; {
		if len(rest) < zipRecordSize || string(rest[:len(zipRecordMark)]) != zipRecordMark {
			return nil, errDamagedSymbols
		}
		nameEnd := zipRecordSize + u16(rest[28:])
		end := nameEnd + u16(rest[30:]) + u16(rest[32:])
		if end > len(rest) {
			return nil, errDamagedSymbols
		}
		record := zipRecord(rest[:nameEnd])
		rest = rest[end:]
		if versions, name, _ := strings.Cut(record.name(), "/"); strings.Contains(versions, digit) && strings.HasSuffix(name, ".sig") {
			module, name, _ := strings.Cut(name, "/")
			directory, _ := split(name)
			if version < firstModular {
				module = "" // the folders are those of later Javas, and may share a package
			}
			key := place{module, directory}
			byDirectory[key] = append(byDirectory[key], record)
		}
	}
	found := index{}
	for key, records := range byDirectory {
		if version < firstModular || !isEnterprise(key.module) {
			found.add(key.module, key.directory, func() map[string]opener { return s.list(records) })
		}
	}
	return found, nil
}

// firstModular is the first Java whose library is in modules.
const firstModular = 9

// isEnterprise reports whether Java 9 and 10 have a module, but leave it out unless asked.
func isEnterprise(module string) bool {
	return slices.Contains([]string{"java.activation", "java.corba", "java.transaction", "java.xml.bind", "java.xml.ws", "java.xml.ws.annotation"}, module)
}

func (s *symbolFile) list(records []zipRecord) map[string]opener {
	files := make(map[string]opener, len(records))
	for _, record := range records {
		_, base := split(record.name())
		files[strings.TrimSuffix(base, ".sig")] = func() ([]byte, error) { return s.unpack(record) }
	}
	return files
}

func (s *symbolFile) unpack(record zipRecord) ([]byte, error) {
	method, packed, size, start := u16(record[10:]), u32(record[20:]), u32(record[24:]), u32(record[42:])
	var header [zipHeaderSize]byte
	if _, err := s.file.ReadAt(header[:], start); err != nil || size > maxClassSize {
		return nil, errDamagedSymbols
	}
	var content io.Reader = io.NewSectionReader(s.file, start+int64(zipHeaderSize+u16(header[26:])+u16(header[28:])), packed)
	if method != zipStored {
		content = flate.NewReader(content)
	}
	data := make([]byte, size)
	_, err := io.ReadFull(content, data)
	return data, err
}
