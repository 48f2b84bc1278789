package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/wetbulb/wetbulb/internal/files/casefile"
)

// The limits on a request to the plain route, beside that on its size.
const (
	mostParts     = 2000
	mostFlagBytes = 256 << 10 // of all the parts that are flags
	mostNameBytes = 255
)

var errLongFlags = fmt.Errorf("the flags are over the limit of %d KiB; send long lists in a case or a table",
	mostFlagBytes>>10)

// machineFlags are those of the command line that a request does not have.
var machineFlags = []string{"output", "o", "plot", "server", "server-tls", "server-ca", "server-token-file"}

// readRequest gives the command its flags, its arguments and its files.
func (v *visit) readRequest(r *http.Request) error {
	if err := v.readQuery(r.URL.RawQuery); err != nil {
		return err
	}
	mediaType, parameters, _ := mime.ParseMediaType(r.Header.Get("Content-Type")) // Any other body is a case.
	if mediaType == "multipart/form-data" {
		return v.readParts(multipart.NewReader(r.Body, parameters["boundary"]))
	}
	data, err := io.ReadAll(r.Body)
	switch {
	case err != nil || len(data) == 0:
		return err
	case v.call == nil:
		return v.addFile("weather", "weather", data)
	case mediaType == mediaTypes["xlsx"] || mediaType == "text/csv":
		return v.addFile(casefile.TableName, casefile.TableName, data)
	}
	return v.addFile("case", "case", data)
}

// readQuery keeps the parameters' order, and tells one with no value, which is a switch, from one that is empty.
func (v *visit) readQuery(query string) error {
	for parameter := range strings.SplitSeq(query, "&") {
		if parameter == "" {
			continue
		}
		rawName, rawValue, hasValue := strings.Cut(parameter, "=")
		name, nameErr := url.QueryUnescape(rawName)
		value, valueErr := url.QueryUnescape(rawValue)
		if nameErr != nil || valueErr != nil {
			return fmt.Errorf("--%.60s: has a %% that begins no escape; write a per cent sign as %%25", rawName)
		}
		if err := v.setFlag(name, value, hasValue); err != nil {
			return err
		}
	}
	return nil
}

func (v *visit) setFlag(name, value string, hasValue bool) error {
	flags := v.command.Flags()
	name = strings.TrimPrefix(name, "--")
	flag := flags.Lookup(name)
	switch {
	case flag == nil && slices.Contains(machineFlags, name):
		return fmt.Errorf("--%s is for the command line alone; here the answer is the response, "+
			"and format chooses its form, with svg for the plots", name)
	case flag == nil:
		return NearestFlag(v.command, fmt.Errorf("unknown flag: --%.*s", mostNameBytes, name))
	case flag.NoOptDefVal != "" && (!hasValue || value == "" && flag.Value.Type() == "bool"):
		value = flag.NoOptDefVal
	case !hasValue:
		return fmt.Errorf("--%s: needs a value", flag.Name)
	case flag.Name == "format" && value == "":
		return nil
	}
	return flags.Set(name, value)
}

func (v *visit) readParts(parts *multipart.Reader) error {
	flagBytes := 0
	for range mostParts + 1 {
		part, err := parts.NextPart()
		if err == io.EOF { //nolint:errorlint // A body that is cut short gives a wrapped one.
			return nil
		}
		var data []byte
		if err == nil {
			data, err = io.ReadAll(part)
		}
		if err != nil {
			return fmt.Errorf("the body is not whole multipart/form-data: %.200s", err.Error())
		}
		// The part's own FileName would leave out the folder, by which a case may tell two files apart.
		_, disposition, _ := mime.ParseMediaType(part.Header.Get("Content-Disposition"))
		name, fileName := part.FormName(), disposition["filename"]
		switch {
		case fileName != "" || name == "case":
			err = v.addFile(name, cmp.Or(fileName, name), data)
		case flagBytes+len(data) > mostFlagBytes:
			err = errLongFlags
		default:
			flagBytes += len(data)
			err = v.setFlag(name, string(data), true)
		}
		if err != nil {
			return err
		}
	}
	return fmt.Errorf("the body is over the limit of %d parts; send many files as one zip", mostParts)
}

// addFile keeps an uploaded file, and gives it to the command as its part's name says.
func (v *visit) addFile(part, fileName string, data []byte) error {
	if len(fileName) > mostNameBytes {
		return fmt.Errorf("the name %.40q… is over the limit of %d bytes", fileName, mostNameBytes)
	}
	fileName = path.Clean(strings.ReplaceAll(strings.ToValidUTF8(fileName, "?"), `\`, "/"))
	flag := v.command.Flags().Lookup(part)
	switch {
	case v.call == nil && (part == "weather" || part == "file"):
		v.args = append(v.args, v.uploads.Add(fileName, data))
	case v.call == nil:
		return fmt.Errorf("the part %.60q is a file; name each weather file's part weather", part)
	case part == "case" && len(v.args) > 0:
		return errors.New("two parts are named case; a request takes one")
	case part == "case":
		v.args = []string{v.uploads.Add(path.Base(fileName), data)}
	case part == "file" && flag == nil:
		if v.uploads.Add(fileName, data) != fileName {
			return fmt.Errorf("two files are named %s; send each under the path that the case gives it", fileName)
		}
	case flag != nil && !v.takesFile(flag.Name):
		return fmt.Errorf("--%s: takes a value, and its part is a file", flag.Name)
	default: // A flag would take a name with = in it for an entry of a list.
		return v.setFlag(part, v.uploads.Add(strings.ReplaceAll(fileName, "=", "_"), data), true)
	}
	return nil
}

func (v *visit) takesFile(flag string) bool {
	return slices.ContainsFunc(v.call.inputs, func(in casefile.Input) bool {
		return in.Names[0] == flag && in.NamesFile()
	})
}
