package registry

import (
	"context"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"errors"
	"io"
	"strings"

	"github.com/opencontainers/go-digest"
	ocispec "github.com/opencontainers/image-spec/specs-go/v1"
	"oras.land/oras-go/v2/errdef"
	oras "oras.land/oras-go/v2/registry"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/manifest"
)

// The media types of a release. Its configuration's holds the number of the format.
const (
	releaseTypeStem = "application/vnd.batak.release.v"
	releaseType     = releaseTypeStem + "1+json"
	indexType       = "application/vnd.batak.checksums.v1"
	manifestType    = "application/vnd.batak.manifest.v1+toml"
	interfaceType   = "application/vnd.batak.interface.v1"
	contentType     = "application/vnd.batak.content.v1.tar+gzip"

	maxArtifactManifest = 1 << 20
)

// A download reads one release. Nothing that it has read enters the cache until all of it has been verified.
type download struct {
	*OCI
	id         manifest.ID
	repository oras.Repository
	layers     map[string]ocispec.Descriptor // by media type
	index      index
	fresh      map[cache.Key][]byte
	anew       bool // what matters is what the server holds now, so no blob may come from the cache
}

// Manifest implements [Registry].
func (o *OCI) Manifest(ctx context.Context, id manifest.ID) (*manifest.Manifest, manifest.Checksum, error) {
	d, err := o.open(ctx, id, "", false)
	if err != nil {
		return nil, "", err
	}
	src, err := d.part(ctx, manifestType, manifest.FileName)
	if err != nil {
		return nil, "", err
	}
	m, err := parseManifest(id, src)
	if err != nil {
		return nil, "", err
	}
	d.keep()
	return m, d.index.checksum(), nil
}

// Interface implements [Registry].
func (o *OCI) Interface(ctx context.Context, id manifest.ID, want manifest.Checksum) (*diag.Source, error) {
	d, err := o.open(ctx, id, want, false)
	if err != nil {
		return nil, err
	}
	src, err := d.part(ctx, interfaceType, interfaceFile)
	if err == nil {
		d.keep()
	}
	return src, err
}

// Fetch implements [Registry].
func (o *OCI) Fetch(ctx context.Context, id manifest.ID, want manifest.Checksum) (*Release, error) {
	d, err := o.open(ctx, id, want, !o.remembers)
	if err != nil {
		return nil, err
	}
	archive, err := d.blob(ctx, contentType, 2*maxBytes)
	if err != nil {
		return nil, err
	}
	files, err := unpack(id, archive)
	if err != nil {
		return nil, o.failure(err, "unpack "+id.String())
	}
	for mediaType, file := range map[string]string{manifestType: manifest.FileName, interfaceType: interfaceFile} {
		data, err := d.blob(ctx, mediaType, sizeLimit(file))
		if err != nil {
			return nil, err
		}
		files = append(files, File{file, data})
	}
	if err := checkClashes(id, files); err != nil {
		return nil, err
	}
	release, err := assemble(files)
	if err != nil {
		return nil, err
	}
	if release.origin = o.location; release.checksum != d.index.checksum() {
		return nil, mismatch(id, release, d.index.checksum(), d.index)
	}
	release.origin = d.origin()
	if release.manifest, err = parseManifest(id, release.source(manifest.FileName)); err != nil {
		return nil, err
	}
	d.keep()
	return release, nil
}

// open reads a release's list of blobs and its index, which must have the checksum wanted.
func (o *OCI) open(ctx context.Context, id manifest.ID, want manifest.Checksum, anew bool) (d *download, err error) {
	d = &download{OCI: o, id: id, anew: anew, fresh: map[cache.Key][]byte{}}
	tag, err := tagOf(id)
	if err != nil {
		return nil, err
	}
	if d.repository, err = o.repository(ctx, id.Name); err != nil {
		return nil, err
	}
	key := o.key("release", id.Name.Key(), tag)
	data, known := o.recall(key)
	if !known || !o.remembers || d.describe(data) != nil || want != "" && d.recorded() != want && !o.options.Offline {
		if _, data, err = d.artifact(ctx, tag); err != nil {
			return nil, err
		}
		if err := d.describe(data); err != nil {
			return nil, err
		}
		d.fresh[key] = data
	}
	if found := d.recorded(); want != "" && found != want {
		return nil, problem(codeChecksum, "the content of %s in %s does not match its checksum", id, o.location).
			Notef("expected %s", want).
			Notef("found    %s", found).
			Helpf("its tag may have been overwritten: find out who published it, and put a change in a new version")
	}
	data, err = d.blob(ctx, indexType, maxBytes)
	d.index = index(data)
	return d, err
}

// artifact downloads the OCI manifest that a tag names.
func (d *download) artifact(ctx context.Context, tag string) (ocispec.Descriptor, []byte, error) {
	if d.options.Offline {
		return ocispec.Descriptor{}, nil, d.offline(d.id.String())
	}
	descriptor, body, err := d.repository.FetchReference(ctx, tag)
	if errors.Is(err, errdef.ErrNotFound) {
		return descriptor, nil, problem(codeMissing, "%s is not in the registry %s", d.id, d.location)
	} else if err != nil {
		return descriptor, nil, d.failure(err, "read "+d.id.String())
	}
	data, err := d.receive(body, descriptor, maxArtifactManifest)
	return descriptor, data, err
}

func (d *download) describe(data []byte) error {
	var artifact ocispec.Manifest
	if json.Unmarshal(data, &artifact) != nil || !strings.HasPrefix(artifact.Config.MediaType, releaseTypeStem) {
		return problem(codeNotRegistry, "%s in the registry %s is not a batak release", d.id, d.location).
			Helpf("give batak a prefix of its own on the server")
	}
	if artifact.Config.MediaType != releaseType {
		return problem(codeNewerFormat, "%s in the registry %s has a newer format than this batak reads", d.id, d.location).Helpf("install a newer batak")
	}
	d.layers = map[string]ocispec.Descriptor{}
	for _, layer := range artifact.Layers {
		d.layers[layer.MediaType] = layer
	}
	for _, mediaType := range []string{indexType, manifestType, interfaceType, contentType} {
		if sum := d.layers[mediaType].Digest; sum.Validate() != nil || sum.Algorithm() != digest.SHA256 {
			return problem(codeDamaged, "%s in the registry %s has no layer of type %s", d.id, d.location, mediaType)
		}
	}
	return nil
}

// recorded returns the release's checksum, which is the digest of its index in another notation.
func (d *download) recorded() manifest.Checksum {
	sum, _ := hex.DecodeString(d.layers[indexType].Digest.Encoded()) // describe has validated it
	return manifest.Checksum("h1:" + base64.StdEncoding.EncodeToString(sum))
}

// part returns one file of the release, which its index vouches for.
func (d *download) part(ctx context.Context, mediaType, file string) (*diag.Source, error) {
	data, err := d.blob(ctx, mediaType, sizeLimit(file))
	if err != nil {
		return nil, err
	}
	if !d.index.vouchesFor(file, string(data)) {
		return nil, problem(codeChecksum, "the %s of %s in %s does not match the checksum %s", file, d.id, d.location, d.index.checksum())
	}
	return (&Release{origin: d.origin(), files: []File{{file, data}}}).source(file), nil
}

func (d *download) origin() string { return string(d.id.Name) + "@" + d.id.Version.String() }

// blob returns a layer. Blobs are named by their content, so the cache is as good as the server.
func (d *download) blob(ctx context.Context, mediaType string, limit int64) ([]byte, error) {
	layer := d.layers[mediaType]
	key := cache.NewHasher("blob", layer.Digest.String()).Key()
	if !d.anew {
		if data, ok := d.recall(key); ok && digest.FromBytes(data) == layer.Digest {
			return data, nil
		}
	}
	if d.options.Offline {
		return nil, d.offline(d.id.String())
	}
	if mediaType == contentType && d.options.Downloading != nil {
		d.options.Downloading(d.id)
	}
	body, err := d.repository.Blobs().Fetch(ctx, layer)
	if err != nil {
		return nil, d.failure(err, "download "+d.id.String())
	}
	data, err := d.receive(body, layer, limit)
	d.fresh[key] = data
	return data, err
}

// receive reads and closes a body, which must be the content described.
func (d *download) receive(body io.ReadCloser, described ocispec.Descriptor, limit int64) ([]byte, error) {
	defer func() { _ = body.Close() }()
	if described.Size < 0 || described.Size > limit {
		return nil, problem(codeTooLarge, "a part of %s in the registry %s is larger than its limit of %d MiB", d.id, d.location, limit>>20)
	}
	data, err := io.ReadAll(io.LimitReader(body, described.Size+1))
	if err == nil && int64(len(data)) < described.Size {
		err = io.ErrUnexpectedEOF
	}
	if err != nil {
		return nil, d.failure(err, "download "+d.id.String())
	}
	if found := digest.FromBytes(data); found != described.Digest {
		return nil, problem(codeChecksum, "a blob of %s from the registry %s has been altered", d.id, d.location).
			Notef("expected %s", described.Digest).
			Notef("found    %s", found).
			Helpf("try again; if it stays so, the server's storage or a proxy is at fault")
	}
	return data, nil
}

func (d *download) keep() {
	if d.cache == nil || len(d.fresh) == 0 {
		return
	}
	for key, data := range d.fresh {
		d.cache.Put(key, data)
	}
	d.cache.Trim()
}
