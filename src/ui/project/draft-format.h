/* A draft as bytes: unsaved text, and all that is needed to carry on with it. Uses no GTK.
 * docs/files.md describes the format.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/program.h"
#include "core/text.h"

#define B32_DRAFT_VERSION 1

/* Every string but the text may be NULL. */
typedef struct
{
  char *text;
  char *uri;
  char *name;
  char *checksum; /* SHA-256 of the file that the text was based on. */
  char *machine;  /* The machine's id. */
  gboolean machine_is_guessed;
  gboolean is_disassembly;
  B32TextFormat format;
  B32Options options;
} B32Draft;

void b32_draft_free (B32Draft *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32Draft, b32_draft_free)

GBytes *b32_draft_serialize (const B32Draft *self);

/* Fails with B32_ERROR_BAD_VALUE if it is damaged, and with G_IO_ERROR_NOT_SUPPORTED if it is of a
 * newer version. The message gives the cause only. */
B32Draft *b32_draft_parse (GBytes *bytes, GError **error);
