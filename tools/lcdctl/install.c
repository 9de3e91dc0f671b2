// SPDX-License-Identifier: GPL-2.0
/* Careful changes to the files that a board boots from. */
#include <libgen.h>
#include <sys/stat.h>

#include "install.h"

bool anything_changed;

static const char *folder_of(const char *path)
{
	return dirname(text_of("%s", path));
}

/* A new name is on the card only once its folder is. */
static void sync_name(const char *path)
{
	int fd = open(folder_of(path), O_RDONLY | O_DIRECTORY);

	/* EINVAL: this file system has nothing to sync. */
	if (fd < 0 || (fsync(fd) && errno != EINVAL))
		die_errno("cannot sync the folder of %s", path);
	close(fd);
}

/* With those above it, unless it is there. */
void make_folder(const char *path)
{
	if (!access(path, F_OK))
		return;
	if (errno == ENOENT)
		make_folder(folder_of(path));
	if (mkdir(path, 0755) && errno != EEXIST)
		die_errno("cannot make %s%s", path, errno == EACCES ? " without sudo" : "");
	sync_name(path);
}

/* Returns whether there was such a file. */
bool remove_file(const char *path)
{
	if (!unlink(path)) {
		sync_name(path);
		return true;
	}
	if (errno != ENOENT)
		die_errno("cannot remove %s%s", path, errno == EACCES ? " without sudo" : "");
	return false;
}

/* A power cut leaves either the old file or the new; once this returns, the new. */
void replace_file(const char *path, const char *content, size_t size)
{
	const char *target = realpath(path, NULL) ?: path, *draft = text_of("%s.new", target);
	struct stat old = { .st_mode = 0644 };
	int fd, error;

	stat(target, &old);
	fd = open(draft, O_WRONLY | O_CREAT | O_TRUNC, old.st_mode & 0777);
	if (fd < 0)
		die_errno("cannot write %s%s", path, errno == EACCES ? " without sudo" : "");

	/* A short write sets no errno. */
	errno = ENOSPC;
	if (write(fd, content, size) != size || fsync(fd) || close(fd) || rename(draft, target)) {
		error = errno;
		unlink(draft);
		errno = error;
		die_errno("cannot write %s", path);
	}
	sync_name(target);
}

/* Give a file that content, unless it has it. The first backup is kept for good. */
void install_file(const char *path, const char *content, size_t size, bool keep_backup)
{
	const char *backup = text_of("%s.before-gpiolcd", path), *old;
	size_t old_size;

	old = read_file(path, &old_size);
	if (old && old_size == size && !memcmp(old, content, size))
		return;

	if (old && keep_backup && access(backup, F_OK)) {
		replace_file(backup, old, old_size);
		printf("Kept the old %s as %s\n", strrchr(path, '/') + 1, backup);
	}
	replace_file(path, content, size);
	printf("Wrote %s\n", path);
	anything_changed = true;
}

static const char *next_line(const char *line)
{
	line += strcspn(line, "\n");
	return line + !!*line;
}

/* The line of @text that is exactly "# @edge @name", or NULL. */
static const char *find_marker(const char *text, const char *edge, const char *name)
{
	const char *marker = text_of("# %s %s", edge, name);
	size_t length = strlen(marker);

	for (; *text; text = next_line(text))
		if (strcspn(text, "\r\n") == length && !strncmp(text, marker, length))
			return text;
	return NULL;
}

static char *with_block(const char *text, const char *name, const char *block)
{
	const char *begin = find_marker(text, "begin", name);
	const char *end = begin ? find_marker(begin, "end", name) : NULL;
	size_t length = strlen(text);

	if (begin && !end)
		die(STATUS_FAILED, "the boot file has '# begin %s' but no '# end %s'", name, name);
	if (begin)
		return text_of("%.*s%s%s", (int)(begin - text), text, block, next_line(end));
	return text_of("%s%s%s", text, length && text[length - 1] != '\n' ? "\n" : "", block);
}

char *without_block(const char *text, const char *name)
{
	return with_block(text, name, "");
}

/**
 * install_block() - keep some lines of a boot file between two markers
 * @path: the file
 * @name: tells these markers from others
 * @lines: what is to be between them
 * @is_rival: says which other lines to turn into comments; may be NULL
 */
void install_block(const char *path, const char *name, const char *lines,
		   bool (*is_rival)(const char *line))
{
	const char *line, *text = "", *old;
	size_t size;

	old = read_file(path, &size);
	if (!old)
		die_errno("%s", path);
	if (strlen(old) != size)
		die(STATUS_FAILED, "%s is not plain text; is it saved as UTF-16?", path);

	for (line = old; *line; line = next_line(line)) {
		char *copy = text_of("%.*s", (int)(next_line(line) - line), line);
		bool rival = is_rival && is_rival(copy);

		if (rival)
			printf("Turning off: %.*s\n", (int)strcspn(copy, "\r\n"), copy);
		text = text_of("%s%s%s", text, rival ? "#" : "", copy);
	}

	text = with_block(text, name, text_of("# begin %s\n%s# end %s\n", name, lines, name));
	install_file(path, text, strlen(text), true);
}
