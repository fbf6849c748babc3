/* What the parts of B32Document share.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/document/document-file.h"
#include "ui/document/line-tracker.h"

struct _B32Document
{
  GtkSourceBuffer parent_instance;

  GFile *file;
  char *name; /* NULL for a new program. */
  B32TextFormat format;
  char *checksum; /* Of the file as it was last read or written; NULL if there is none. */
  gboolean is_disassembly;
  gboolean is_never_saved; /* No amount of undoing leads to what is on disk. */

  const B32Machine *machine;
  gboolean follows_text;
  B32Options options;
  B32Program *program;
  gboolean is_current;
  guint assembly_timer;
  GCancellable *assembly; /* While a thread is assembling. */
  B32Program *executable;
  char *disassembly;

  B32LineTracker *lines;
  B32EditKind edit_kind;
  gboolean is_replacing;
  GHashTable *breakpoints; /* From a line's identity to its condition, which may be NULL. */
  GArray *pinned;
  GHashTable *pinned_index; /* Both indexes are built when first needed. */
  GHashTable *line_index;
};

/* document.c */
void b32_document_replace_text (B32Document *self, const char *text, gboolean is_same_program);
void b32_document_set_place (B32Document *self, GFile *file, const char *name);
void b32_document_use_machine (B32Document *self, const B32Machine *machine);
void b32_document_forget_executable (B32Document *self);

/* document-assembly.c */
void b32_document_outdate (B32Document *self);
void b32_document_stop_assembly (B32Document *self);

/* document-lines.c */
void b32_document_lines_moved (B32Document *self);
