/* Where a program's text comes from, and places in that text.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

/* The index of the file that assembly starts from. */
#define B32_MAIN_SOURCE 0

/* Part of one line. Lines and columns count from 0, in characters, as GtkTextIter does. */
typedef struct
{
  guint line; /* In the source's file. */
  guint column;
  guint length;
  guint source; /* An index into B32Program.sources. */
} B32Range;

/* A file, or one expansion of some of a file's lines, as by a macro. Following @origin from source
 * to source leads to the main file. */
typedef struct
{
  guint index;
  guint file;      /* The source whose lines these are; its own index unless it is an expansion. */
  B32Range origin; /* What included or expanded it. Unused in the main source. */
  char *name;      /* Of a file, for messages; else NULL. */
  char *text;      /* Of a file, as the provider gave it; NULL for an expansion or an executable. */
} B32Source;

/* Gives the assembler its text, so that the assembler itself never opens a file. */
typedef struct
{
  /* Returns the UTF-8 text that @request stands for, and sets @name to what messages call it; the
   * caller frees both. @includer is the file that asks, or NULL for the main file. It is called on
   * the thread that assembles. */
  char *(*read) (gpointer data, const char *request, const B32Source *includer, char **name,
                 GError **error);
  gpointer data;
} B32SourceProvider;

/* A provider that has @text, which it borrows, as the main file, and no other. */
B32SourceProvider b32_source_provider_for_text (const char *text);
