"""The file and its options, as the page and the API both take them."""

from dataclasses import fields
from typing import Any

from django import forms

from calculators.batch.output import FORMATS
from calculators.batch.table import Options
from calculators.batch.uploads import Upload
from hertzsite.values.units import SYSTEM_LABELS

_SYSTEMS = {"metric": "metric: mm, N, MPa, GPa", "us": "US: in, lbf, ksi, Msi", "si": "SI: m, N, Pa"}


def _choice(label: str, choices: dict[str, str], help_text: str = "") -> forms.ChoiceField:
    allowed = ", ".join(f"“{value}”" for value in choices if value)
    return forms.ChoiceField(
        label=label,
        choices=list(choices.items()),
        required=False,
        help_text=help_text,
        error_messages={"invalid_choice": f"Choose one of: {allowed}."},
    )


class UploadForm(forms.Form):
    file = forms.FileField(
        label="CSV or XLSX file",
        allow_empty_file=True,
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx,.xlsm"}),
        error_messages={
            "required": "Choose a CSV or XLSX file. A script sends it as the multipart field “file”."
        },
    )
    units = _choice("Bare numbers are", _SYSTEMS, "Where no header, cell or units column says otherwise.")
    result_units = _choice("Results in", {"": "the units of the first row", **SYSTEM_LABELS})
    format = _choice("Results as", {"": "the file's own format", **{name: name.upper() for name in FORMATS}})
    sheet = forms.CharField(required=False, max_length=100, help_text="The name of a workbook's sheet.")
    decimal = _choice(
        "Decimal mark", {"": "as the file shows", ".": "point", ",": "comma"}, "It settles 1.000 and 1,000."
    )
    encoding = forms.RegexField(
        r"^[A-Za-z0-9_-]{1,30}$",
        required=False,
        strip=True,
        help_text="Of a CSV file in an older code page, such as cp1250.",
        error_messages={"invalid": "Give the name of an encoding, such as cp1250."},
    )

    def __init__(self, data: Any = None, files: Any = None) -> None:
        super().__init__(data, files, label_suffix="")

    def upload(self) -> Upload:
        data = self.cleaned_data
        options = Options(
            **{option.name: data[option.name] for option in fields(Options) if data[option.name]}
        )
        return Upload(data["file"].name, data["file"].read(), options)
