/* What the dispatch loops of all machines have in common.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/common/dispatch.h"

/* A map of zeros. It is not const, since then it would take up room in the executable. */
static guint8 no_traps[B32_MAX_ADDRESSES];

B32Traps
b32_dispatch_get_traps (const B32Io *io)
{
  B32Traps traps = io->traps != NULL ? *io->traps : (B32Traps){ .return_depth = -1 };

  if (traps.code == NULL)
    traps.code = no_traps;
  if (traps.writes == NULL)
    traps.writes = no_traps;
  return traps;
}
