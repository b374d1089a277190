package registry

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"

	"github.com/opencontainers/image-spec/specs-go"
	ocispec "github.com/opencontainers/image-spec/specs-go/v1"
	"golang.org/x/sync/errgroup"
	"oras.land/oras-go/v2/content"

	"github.com/batak-lang/batak/manifest"
)

// Publish implements [Registry]. The release appears with its tag, which is written last. A server cannot be told to
// write a tag only if it is new, so of two publishers that overlap in that last step, the later wins.
func (o *OCI) Publish(ctx context.Context, release *Release) error {
	id := release.manifest.ID()
	tag, err := tagOf(id)
	if err != nil {
		return err
	}
	live, err := o.forWriting(id)
	if err != nil {
		return err
	}
	if err := CheckPublish(ctx, live, release); err != nil {
		return err
	}
	artifact, err := live.pushBlobs(ctx, release)
	if err != nil {
		return o.failure(err, "publish "+id.String())
	}
	if err := CheckPublish(ctx, live, release); err != nil { // a rival may have gone first
		return err
	}
	return live.setTag(ctx, id, "publish", tag, content.NewDescriptorFromBytes(ocispec.MediaTypeImageManifest, artifact), artifact)
}

// forWriting returns a view that sees the server as it is now.
func (o *OCI) forWriting(id manifest.ID) (*OCI, error) {
	if o.options.Offline {
		return nil, problem(codeOffline, "--offline forbids changing %s in the registry %s", id, o.location)
	}
	live := *o
	live.remembers = false
	return &live, nil
}

// pushBlobs uploads the parts of a release, and returns the OCI manifest that lists them.
func (o *OCI) pushBlobs(ctx context.Context, release *Release) ([]byte, error) {
	repository, err := o.repository(ctx, release.manifest.Name)
	if err != nil {
		return nil, err
	}
	archive, err := pack(release)
	if err != nil {
		return nil, err
	}
	group, ctx := errgroup.WithContext(ctx)
	push := func(mediaType string, data []byte) ocispec.Descriptor {
		descriptor := content.NewDescriptorFromBytes(mediaType, data)
		group.Go(func() error { return repository.Blobs().Push(ctx, descriptor, bytes.NewReader(data)) })
		return descriptor
	}
	artifact := ocispec.Manifest{
		Versioned: specs.Versioned{SchemaVersion: 2},
		MediaType: ocispec.MediaTypeImageManifest,
		Config:    push(releaseType, fmt.Appendf(nil, `{"checksum":%q}`, release.checksum)),
		Layers: []ocispec.Descriptor{
			push(indexType, []byte(release.index())),
			push(manifestType, release.data(manifest.FileName)),
			push(interfaceType, release.data(interfaceFile)),
			push(contentType, archive),
		},
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	return json.Marshal(artifact)
}

func (o *OCI) setTag(ctx context.Context, id manifest.ID, verb, tag string, descriptor ocispec.Descriptor, artifact []byte) error {
	repository, err := o.repository(ctx, id.Name)
	if err == nil {
		err = repository.PushReference(ctx, descriptor, bytes.NewReader(artifact), tag)
	}
	if err != nil {
		return o.failure(err, verb+" "+id.String())
	}
	_, _ = o.tags(ctx, id.Name) // only so that the cache knows
	return nil
}
