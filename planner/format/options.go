package format

// Options settles what a file leaves open. The zero value leaves everything
// to detection. Each JSON name is also the command's flag.
type Options struct {
	// Encoding names the code page of a text that is not Unicode.
	Encoding string `json:"encoding,omitempty"`
}

// Question is an ambiguity that only the user can settle.
type Question struct {
	// Option is the JSON name of the field of Options that takes the answer.
	Option  string   `json:"option"`
	Text    string   `json:"text"`
	Choices []Choice `json:"choices"`
}

// Choice is one answer to a Question.
type Choice struct {
	Value string `json:"value"`
	Label string `json:"label"`
}
