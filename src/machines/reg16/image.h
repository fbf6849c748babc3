/* What a Reg16 program keeps in B32Program.image. Instructions and strings never change, so they
 * are read from there and are no part of the state.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/reg16/instructions.h"

typedef struct
{
  guint32 offset; /* In Image.text. */
  guint32 length;
} String;

typedef struct
{
  guint32 n_instructions;
  guint32 n_data;
  guint32 n_strings;
  guint32 text_length;

  const Instruction *instructions;
  const gint32 *data;
  const String *strings;
  const char *text;
} Image;

void reg16_image_write (const Image *self, B32Program *program);

/* Points into @program. */
Image reg16_image_read (const B32Program *program);

/* A string that no line has set is empty. */
B32Slice reg16_image_get_string (const Image *self, guint32 index);
