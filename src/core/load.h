/* Decides what a file is, and for which machine. Both programs open files through this.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"
#include "core/text.h"

typedef struct
{
  const B32Machine *machine;
  gboolean machine_is_guessed; /* Neither an option nor the extension named the machine. */
  char *text;                  /* The source, or an executable's disassembly. */
  B32TextFormat format;
  B32Program *executable; /* NULL for a source. Its lines and symbols refer to @text. */
} B32Loaded;

/* @name gives the extension, and is named in errors. @machine is NULL to detect it. */
B32Loaded *b32_load (GBytes *bytes, const char *name, const B32Machine *machine,
                     const B32Options *options, GError **error);
void b32_loaded_free (B32Loaded *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32Loaded, b32_loaded_free)

/* The machine that the extension of @name stands for, or NULL. */
const B32Machine *b32_machine_for_name (const char *name, gboolean *is_executable);

/* The machine that accepts the most lines of @text, as B32Program.match_score counts them. */
const B32Machine *b32_machine_for_text (const char *text);
