package registry

import (
	"context"
	"encoding/json"
	"slices"

	ocispec "github.com/opencontainers/image-spec/specs-go/v1"
	"oras.land/oras-go/v2/content"

	"github.com/batak-lang/batak/manifest"
)

// reasonAnnotation holds why a release was yanked. It is on a copy of the release's OCI manifest, under a tag of its
// own beside the mark. So the release's tag never changes, and the listing tells whether there is a reason to fetch.
const reasonAnnotation = "vnd.batak.yank.reason"

// Yank implements [Registry]. A release that is yanked already keeps its reason.
func (o *OCI) Yank(ctx context.Context, id manifest.ID, yanked bool) error {
	m, err := o.startMarking(ctx, id)
	if err != nil || m.last%2 == 1 == yanked {
		return err
	}
	return m.set(ctx, m.last+1)
}

// YankBecause yanks a release, and keeps the reason in place of any that it had: one line, of at most 500 characters.
func (o *OCI) YankBecause(ctx context.Context, id manifest.ID, reason string) error {
	reason, err := checkReason(reason)
	if err != nil {
		return err
	}
	m, err := o.startMarking(ctx, id)
	if err != nil {
		return err
	}
	var artifact ocispec.Manifest
	if err := json.Unmarshal(m.content, &artifact); err != nil {
		return o.failure(err, "read "+id.String())
	}
	artifact.Annotations = map[string]string{reasonAnnotation: reason}
	annotated, err := json.Marshal(artifact)
	if err != nil {
		return err
	}
	n := m.last + 1 + m.last%2 // the next odd one, since a server may refuse to move a tag
	// The reason goes first, so that nobody sees the mark without it.
	descriptor := content.NewDescriptorFromBytes(m.descriptor.MediaType, annotated)
	if err := m.setTag(ctx, id, "mark", reasonTag(m.tag, n), descriptor, annotated); err != nil {
		return err
	}
	o.keepReason(id, reasonTag(m.tag, n), annotated)
	return m.set(ctx, n)
}

func (o *OCI) keepReason(id manifest.ID, tag string, artifact []byte) {
	if o.cache != nil {
		o.cache.Put(o.key("reason", id.Name.Key(), tag), artifact)
	}
}

// YankReason returns why a release was yanked. It is empty if no reason was given, or the release is not yanked.
func (o *OCI) YankReason(ctx context.Context, id manifest.ID) (string, error) {
	tag, err := tagOf(id)
	if err != nil {
		return "", err
	}
	tags, err := o.tags(ctx, id.Name)
	last := yankMarks(tags)[tag]
	why := reasonTag(tag, last)
	if err != nil || last%2 == 0 || !slices.Contains(tags, why) {
		return "", err
	}
	d := &download{OCI: o, id: id}
	data, known := o.recall(o.key("reason", id.Name.Key(), why))
	if !known || !o.remembers {
		if d.repository, err = o.repository(ctx, id.Name); err != nil {
			return "", err
		}
		if _, data, err = d.artifact(ctx, why); err != nil {
			return "", err
		}
		o.keepReason(id, why, data)
	}
	var artifact ocispec.Manifest
	if err := json.Unmarshal(data, &artifact); err != nil {
		return "", o.failure(err, "read why "+id.String()+" is yanked")
	}
	return storedReason(artifact.Annotations[reasonAnnotation]), nil
}

// A marking is a release as the server has it now, about to get its next mark.
type marking struct {
	download
	tag        string
	descriptor ocispec.Descriptor
	content    []byte // the OCI manifest that the mark is to name
	last       int    // the number of the release's last mark
}

func (o *OCI) startMarking(ctx context.Context, id manifest.ID) (m *marking, err error) {
	m = &marking{download: download{id: id}}
	if m.tag, err = tagOf(id); err != nil {
		return nil, err
	}
	if m.OCI, err = o.forWriting(id); err != nil {
		return nil, err
	}
	if m.repository, err = o.repository(ctx, id.Name); err != nil {
		return nil, err
	}
	if m.descriptor, m.content, err = m.artifact(ctx, m.tag); err != nil {
		return nil, err
	}
	tags, err := m.tags(ctx, id.Name)
	m.last = yankMarks(tags)[m.tag]
	return m, err
}

func (m *marking) set(ctx context.Context, n int) error {
	return m.setTag(ctx, m.id, "mark", yankMark(m.tag, n), m.descriptor, m.content)
}
