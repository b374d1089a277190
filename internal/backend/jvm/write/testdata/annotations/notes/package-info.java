@Kinds.Seen(Sample.NAME)
@Kinds.Kept
@Kinds.Tag("a") @Kinds.Tag("b")
@Deprecated
package notes;

import kinds.Kinds;
