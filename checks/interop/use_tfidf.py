"""Reads folded texts as JSON, and writes scikit-learn's cosine distances between their TF-IDF rows."""
import json
import sys

from sklearn.feature_extraction.text import TfidfVectorizer

texts = json.load(sys.stdin)
padded = [f" {text} " for text in texts]
vectorizers = {
    "characters": TfidfVectorizer(analyzer="char", ngram_range=(3, 3), lowercase=False),
    "pairs": TfidfVectorizer(analyzer="char", ngram_range=(2, 2), lowercase=False),
    "words": TfidfVectorizer(token_pattern=r"\S+", lowercase=False),
}
rows = {name: vectorizer.fit_transform(padded) for name, vectorizer in vectorizers.items()}
json.dump({name: (1 - (x @ x.T).toarray()).tolist() for name, x in rows.items()}, sys.stdout)
